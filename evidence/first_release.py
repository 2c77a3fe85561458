"""What the first release wrote in other terms than today's, and how to read it."""

import re

from mxcert.wording.figures import FIGURE, french_figure
from mxcert.wording.text import Text

GUIDED_COMMAND = "guided mode"
OWN_SOURCE = "mxcert, the client contract"  # it gave the rules from this source the basis "published"
# It gave reasons only in English. These are that release's words, so they stay as they are when today's change.
_KINDS = {
    "the client does not speak (?P<kind>.+)": "cause.session",
    "the client does not declare the capability (?P<name>.+)": "cause.capability",
    "the client answered (?P<answer>.+)": "cause.unsupported",
    "left out by the filter": "cause.filter",
    "in another shard": "cause.shard",
    "skipped by the operator": "cause.skipped",
    "the client kept timing out over (?P<kind>[^;]+);.*": "cause.patience",
    "the run was interrupted": "cause.interrupted",
    "the run was stopped before it finished": "cause.killed",
    "the evidence could not be written: (?P<cause>.+)": "cause.unwritten",
    "the client closed the connection": "line.client_left",
}


def with_french_figures(french: str, english: str) -> str:
    """It filled a French title with the English row, so that 5,000 read as five."""
    figure = re.compile(rf"(?<![\w.,])(?:{FIGURE})(?!\w)")
    shared = set(figure.findall(english))
    return figure.sub(lambda found: french_figure(found[0]) if found[0] in shared else found[0], french)


def recognised(words: str) -> Text | None:
    for pattern, kind in _KINDS.items():
        if match := re.fullmatch(pattern, words, re.DOTALL):
            return Text(kind, **match.groupdict())
    return None
