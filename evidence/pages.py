"""HTML pages that need no other file, and in which nobody's text becomes markup."""

from base64 import b64encode
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from mxcert.evidence.plain import visible
from mxcert.evidence.words import Words
from mxcert.wording.phrasebook import Language

TEMPLATES = Path(__file__).with_name("templates")


def render(template: str, lang: Language, scripts: tuple[str, ...] = (), **values: object) -> str:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    script = "".join((TEMPLATES / name).read_text("utf-8") for name in scripts)
    style = "".join((TEMPLATES / name).read_text("utf-8") for name in ("page.css", "ladder.css", "print.css"))
    environment.globals |= {
        "say": Words(lang),
        "lang": lang,
        "style": Markup(style),
        "script": Markup(script),
        # The page's policy lets this script run and no other, should escaping ever be missed.
        "script_hash": b64encode(sha256(script.encode()).digest()).decode(),
    }
    return visible(environment.get_template(template).render(values))
