"""mxcert docs"""

from datetime import date
from pathlib import Path

import click

from mxcert.cli._evidence import lang_option
from mxcert.cli.options import config_option, edition_options
from mxcert.cli.terminal import say
from mxcert.evidence.book import assumptions_page, book
from mxcert.harness.catalogue.requirements import requirements_of
from mxcert.harness.catalogue.selection import selected
from mxcert.harness.config.file import load_config
from mxcert.harness.run.preparation import assumptions_used
from mxcert.inputs.textfile import InputError, write_text
from mxcert.mock_exchange.assumptions import bundled_assumptions
from mxcert.protocols.vocabulary import EditionName
from mxcert.wording.phrasebook import Language
from mxcert.wording.text import Text


@click.command("docs")
@config_option
@edition_options
@click.option("--out", type=Path, required=True, metavar="DIR", help="The folder to write into.")
@click.option(
    "--tags",
    metavar="EXPR",
    help="Only these scenarios, such as a session kind (mx-fix) or a topic (blocks).",
)
@lang_option
def command(
    edition: EditionName | None,
    trade_date: date | None,
    config_path: Path | None,
    out: Path,
    tags: str | None,
    lang: Language | None,
) -> None:
    """Write the scenario book (index.html) of an edition, and the assumptions of both (assumptions.md)."""
    config = load_config(config_path, for_sessions=False, edition=edition, trade_date=trade_date)
    scenarios = selected(config.features, config.rules, tags)
    if not scenarios:
        raise InputError(f"--tags: no scenario matches {tags!r}")
    rules, assumptions, lang = requirements_of(config.rules), assumptions_used(config.setup()), lang or "en"
    named = Text(f"edition.{config.edition}", day=config.rules.trade_date)
    only_in = {name: each.edition for name, each in bundled_assumptions().items()}
    try:
        out.mkdir(parents=True, exist_ok=True)
        write_text(out / "index.html", book(scenarios, rules, assumptions, lang, (tags or "").strip(), named))
        write_text(
            out / "assumptions.md", assumptions_page(assumptions_used(config.setup(), True), lang, only_in)
        )
    except OSError as error:
        raise InputError(f"{out}: {error.strerror}") from None
    say(f"Scenario book: {out / 'index.html'}")
