"""Words for a lay reader, who knows none of our ids."""

from mxcert.evidence.record import Requirement
from mxcert.evidence.words import Words, topics
from mxcert.protocols.vocabulary import SESSION_KINDS
from mxcert.wording.phrasebook import phrasebook
from mxcert.wording.text import Text, Value

# Evidence records a source by its title, so each notice is known by a part of that.
_NOTICES = ("A4", "106-14", "011-2005", "2010-030", "2014-033")
_NAMING_A_FEATURE = ("required.unmet", "cause.capability")


def notice_of(source: str) -> str | None:
    return next((each for each in _NOTICES if each in source), None)


class LayWords(Words):
    """Session kinds, topics and capabilities go by their names."""

    def value(self, value: Value, spec: str = ";") -> str:
        if isinstance(value, str) and value in SESSION_KINDS and f"kind.{value}" in phrasebook():
            return self(f"kind.{value}")
        if isinstance(value, Text) and value.kind in _NAMING_A_FEATURE:
            value = Text(value.kind, **value.values | {"name": self._feature(value.values["name"])})
        return super().value(value, spec)

    def _feature(self, name: Value) -> Value:
        if not isinstance(name, str):
            return name
        return Text("quoted", text=self.topic(name) if name in topics() else self.capability(name))

    def selection(self, tags: str) -> str:
        """A lone topic or session kind by its name. Any other expression is given as it was typed."""
        name = tags.strip().removeprefix("@")
        return self.topic(name) if name in topics() else self.value(name)

    def notice(self, title: str) -> str:
        """The short name of one of the notices, or else the source's whole title."""
        return self(f"notice.{notice_of(title)}") if notice_of(title) else self.translated("source", title)

    def article(self, rule: Requirement) -> str:
        return "§\xa0" * rule.section[:1].isdigit() + self.translated("section", rule.section)

    def authority(self, rule: Requirement) -> str:
        """Who says so, in a few words. What is ours is never passed off as the exchange's."""
        if rule.basis in ("own", "assumed"):
            return self(f"authority.{rule.basis}")
        return f"{self.notice(rule.source)}, {self.article(rule)}"
