"""The premises of a run, as a reader is told them."""

from mxcert.evidence.premises import OwnFile
from mxcert.evidence.record import Run
from mxcert.evidence.required import required
from mxcert.wording.text import Text, Value

DIGEST_SHOWN = 12


def edition_fact(run: Run) -> Text:
    return Text(f"edition.{run.edition.name}", day=run.edition.trade_date)


def premise_facts(run: Run) -> dict[str, Value]:
    """By the phrase of each label. What is as bundled, or was not recorded, is left out."""
    facts: dict[str, Value] = {
        "fact.edition": edition_fact(run),
        "fact.tool": f"mxcert {run.mxcert}",
        "fact.mode": Text("mode.strict" if run.strict else "mode.lenient"),
        "fact.required": required(run),
        "fact.altered": (*run.altered,),
    }
    if premises := run.premises:
        facts["fact.steps"] = _files(premises.step_files)
        facts["fact.features"] = _files(premises.feature_files)
        if premises.timeouts != type(premises.timeouts)():
            usual = Text("fact.timeouts.values", **premises.timeouts.model_dump(exclude={"reconnect"}))
            more = premises.timeouts.reconnect
            facts["fact.timeouts"] = (
                Text("fact.timeouts.and_more", usual=usual, reconnect=more) if more else usual
            )
    return {label: value for label, value in facts.items() if value}


def _files(files: tuple[OwnFile, ...]) -> Value:
    return (*(f"{each.name} ({each.sha256[:DIGEST_SHOWN]})" for each in files),)
