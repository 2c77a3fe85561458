"""Mechanical mutants of the reference client: Cosmic Ray's operators, and the deletion of a statement."""

import ast
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.provider import OperatorProvider

from mxcert.clients import reference

ROOT = Path(reference.__file__).parent
# Swaps such as + for << only crash, which would flatter the suite. So would a wrong exception or decorator.
_ARITHMETIC = {"Add_Sub", "Sub_Add", "Mul_FloorDiv", "FloorDiv_Mul", "Div_Mul", "Mod_FloorDiv", "Pow_Mul"}
_LEFT_OUT = ("Variable", "ExceptionReplacer", "RemoveDecorator", "_Invert", "_Is", "USub_Not", "USub_UAdd")


class Mutant(NamedTuple):
    file: str
    line: int
    operator: str
    source: str  # the whole file, mutated

    @property
    def name(self) -> str:
        return f"{self.file}:{self.line} {self.operator}"

    def change(self) -> str:
        before, after = (ROOT / self.file).read_text("utf-8").splitlines(), self.source.splitlines()
        old, new = next(pair for pair in zip(before, after, strict=False) if pair[0] != pair[1])
        return f"{old.strip()}  ->  {new.strip()}"

    def places(self) -> list[str]:
        """What a scenario must run to meet it: its line, else its statement, or for a constant its file."""
        around = [
            node
            for node in ast.walk(ast.parse((ROOT / self.file).read_text("utf-8")))
            if isinstance(node, ast.stmt) and node.lineno <= self.line <= (node.end_lineno or 0)
        ]
        if not any(isinstance(node, ast.FunctionDef) and node.body[0].lineno <= self.line for node in around):
            return [self.file]
        return [f"{self.file}:{line}" for line in (self.line, around[-1].lineno)]


class DeleteStatement:
    """A call, a `raise`, or an assignment to an attribute or item, within a function."""

    def mutation_positions(self, node: Any) -> Iterator[tuple[tuple[int, int], tuple[int, int]]]:
        if node.type != "simple_stmt" or not node.search_ancestor("funcdef"):
            return
        first, function = node.children[0], node.search_ancestor("funcdef").name.value
        stores = first.type == "expr_stmt" and first.children[0].type != "name" and function != "__init__"
        if stores or first.type in ("atom_expr", "raise_stmt", "del_stmt"):
            yield node.start_pos, node.end_pos

    def mutate(self, node: Any, index: int) -> Any:
        filler = get_ast("pass\n").children[0].children[0]
        filler.prefix = node.get_first_leaf().prefix
        node.children[0] = filler
        return node


@cache
def _operators() -> dict[str, Any]:
    provider = OperatorProvider()
    names = [
        name
        for name in provider
        if not any(word in name for word in _LEFT_OUT)
        and ("Binary" not in name or name.partition("_")[2] in _ARITHMETIC)
    ]
    return {name: provider[name]() for name in names} | {"DeleteStatement": DeleteStatement()}


def _is_named(name: str, wanted: Sequence[str]) -> bool:
    """By its folder, its file, its file and line, or its whole name."""
    starts = tuple(each.rstrip("/") + end for each in wanted for end in "/: ")
    return not wanted or f"{name} ".startswith(starts)


def sample(count: int, seed: int, wanted: Sequence[str] = ()) -> list[Mutant]:
    """Places are drawn evenly, and then one mutation at each, so that no operator outweighs the rest.

    A place draws its own lot from its text, so an edit elsewhere in the client leaves it in the sample.
    """
    sites: dict[tuple[str, str], list[tuple[int, str, int]]] = {}
    texts = {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in ROOT.rglob("*.py")}
    files = [each.partition(":")[0] for each in wanted]
    for file, text in texts.items():
        if not _is_named(file, files):
            continue
        nodes, lines = [*ast_nodes(get_ast(text))], text.splitlines()
        for name, operator in _operators().items():
            places = (place for node in nodes for place in operator.mutation_positions(node))
            for occurrence, ((line, start), (_, end)) in enumerate(places):
                twins = lines[: line - 1].count(lines[line - 1])
                lot = f"{seed} {file} {lines[line - 1]} {twins} {start} {end}"
                if _is_named(f"{file}:{line} {name}", wanted):
                    sites.setdefault((file, lot), []).append((line, name, occurrence))
    mutants = []
    for file, lot in sorted(sites, key=lambda site: Random(site[1]).random())[:count]:
        line, name, occurrence = Random(f"{lot} operator").choice(sorted(sites[file, lot]))
        mutants.append(Mutant(file, line, name, mutate_code(texts[file], _operators()[name], occurrence)))
    return mutants
