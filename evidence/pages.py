"""HTML pages that need no other file, and in which nobody's text becomes markup."""

from base64 import b64encode
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from mxcert.evidence.plain import visible
from mxcert.evidence.words import Words

TEMPLATES = Path(__file__).with_name("templates")


class _Compiled(jinja2.FileSystemBytecodeCache):
    """Compiling the templates costs more than a small run's pages. A read-only folder does no harm."""

    def __init__(self) -> None:
        stamp = max(Path(each).stat().st_mtime_ns for each in (__file__, jinja2.__file__))
        super().__init__(str(Path(__file__).with_name("__pycache__")), f"template.%s.{stamp}.pyc")

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            Path(self.directory).mkdir(exist_ok=True)
            super().dump_bytecode(bucket)


def render(
    template: str,
    say: Words,
    styles: tuple[str, ...],
    css: str = "",
    scripts: tuple[str, ...] = (),
    **values: object,
) -> str:
    """`css` is ours, for this one page."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        bytecode_cache=_Compiled(),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    script, style = (
        "".join((TEMPLATES / name).read_text("utf-8") for name in names) for names in (scripts, styles)
    )
    environment.globals |= {
        "say": say,
        "lang": say.lang,
        "style": Markup(style + css),
        "script": Markup(script),
        # The page's policy lets this script run and no other, should escaping ever be missed.
        "script_hash": b64encode(sha256(script.encode()).digest()).decode(),
    }
    # Most lines have nothing to spell out, and that is quick to tell.
    return "\n".join(map(visible, environment.get_template(template).render(values).split("\n")))


def footer(text: str) -> str:
    """CSS that prints a line of ours at the foot of every page."""
    return f'@page {{ @bottom-left {{ content: "{text}"; }} }}'
