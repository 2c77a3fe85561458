"""mxcert merge"""

from pathlib import Path

import click

from mxcert.cli._evidence import conclude, key_option, lang_option, out_option, signer, url_option
from mxcert.cli.options import require_option
from mxcert.evidence.shards import merge
from mxcert.wording.phrasebook import Language


@click.command("merge")
@click.argument("shards", nargs=-1, required=True, type=Path, metavar="DIR...")
@out_option
@lang_option
@key_option
@url_option
@require_option
def command(
    shards: tuple[Path, ...],
    out: Path | None,
    lang: Language | None,
    key: Path | None,
    report_url: str | None,
    require: tuple[str, ...],
) -> int:
    """Join the folders that `mxcert run --shard I/N` wrote into one run, with one verdict.

    Refuses a shard that is missing, repeated, changed, or from another run. Exits as `mxcert run` does.
    """
    signing = signer(key)
    run, folder = merge(shards, out)
    run.lang = lang or run.lang
    run.report_url = report_url or ""
    run.demanded = [*dict.fromkeys([*run.demanded, *require])]
    return conclude(run, folder, signing)
