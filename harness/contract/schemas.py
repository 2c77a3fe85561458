"""JSON Schemas, made from the same models that check an adapter's answers."""

import json
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any

from mxcert.harness import contract
from mxcert.harness.contract.base import Command, Declined, Shape
from mxcert.inputs.textfile import write_text


def commands() -> dict[str, type[Command[Any]]]:
    found = {}
    for module in iter_modules(contract.__path__, f"{contract.__name__}."):
        for each in vars(import_module(module.name)).values():
            if isinstance(each, type) and issubclass(each, Command) and "cmd" in vars(each):
                found[each.cmd] = each
    return dict(sorted(found.items()))


def schemas() -> dict[str, str]:
    """File names and their text."""
    made = {"error.answer.json": _enveloped(Declined, "ok", False)}
    for name, command in commands().items():
        made[f"{name}.command.json"] = _enveloped(command, "cmd", name)
        made[f"{name}.answer.json"] = _enveloped(command.reply, "ok", True)
    return made


def write_schemas(folder: Path) -> int:
    folder.mkdir(parents=True, exist_ok=True)
    made = schemas()
    for name, text in made.items():
        write_text(folder / name, text)
    return len(made)


def _enveloped(shape: type[Shape], key: str, value: object) -> str:
    schema = shape.model_json_schema()
    schema["properties"] = {"id": {"type": "integer"}, key: {"const": value}, **schema["properties"]}
    schema["required"] = ["id", key, *schema.get("required", [])]
    text = json.dumps({"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}, indent=1)
    # Code generated from version 1 of the contract knows an order's status by the shorter name.
    return text.replace('OrderStatus"', 'Status"') + "\n"
