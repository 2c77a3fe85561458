"""Finds what a FIX exchange sent with its CompIDs swapped, which a text log shows under the client's name."""

from collections.abc import Iterable, Iterator

from mxcert.logs.pieces import Link, Piece
from mxcert.logs.spool import PieceSpool
from mxcert.protocols.fix.parser import split_fields

SIGNS = frozenset(("Reject", "ExecutionReport", "OrderCancelReject"))  # among the client's messages
_REPORTS = ("8", "9")
_MOST = 100

_Numbered = tuple[Link, int]


def _messages(pieces: Iterable[Piece]) -> Iterator[tuple[Piece, int, dict[str, str]]]:
    for piece in pieces:
        if piece.link.protocol == "fix" and isinstance(piece.content, bytes) and piece.end is not None:
            fields = dict(split_fields(piece.content))
            number = fields.get("34", "")
            if number.isdecimal() and len(number) < 19 and fields.get("43") != "Y":
                yield piece, int(number), fields


def _over_comp_ids(fields: dict[str, str]) -> bool:
    return fields.get("35") == "3" and (fields.get("373") == "9" or fields.get("371") in ("49", "56"))


def misaddressed(kept: PieceSpool) -> dict[bytes, Piece]:
    """Each has a number that the exchange's side lacks.

    Either it is a report, and the exchange's numbers go on past it; or the client at once rejects it for its
    CompIDs, with the number that it would have had next without it.
    """
    suspects: dict[_Numbered, Piece] = {}
    disowned: set[_Numbered] = set()
    latest: dict[Link, list[tuple[int, Piece]]] = {}
    highest: dict[Link, int] = {}
    for piece, number, fields in _messages(kept.rows()):
        link = piece.link
        before = latest.get(link, [])
        if piece.end != link.client:
            highest[link] = max(highest.get(link, 0), number)
        elif len(suspects) < _MOST and not (before and before[-1][1].content == piece.content):
            if fields.get("35") in _REPORTS:
                suspects[link, number] = piece
            elif _over_comp_ids(fields) and len(before) == 2:
                (earlier, _), (last, rejected) = before
                if fields.get("45") == str(last) and number == earlier + 1:
                    suspects[link, last] = rejected
                    disowned.add((link, last))
            latest[link] = [*before[-1:], (number, piece)]
    for piece, number, _ in _messages(kept.rows()) if suspects else ():
        if piece.end != piece.link.client:
            suspects.pop((piece.link, number), None)
    return {
        piece.raw: piece
        for (link, number), piece in suspects.items()
        if (link, number) in disowned or number < highest.get(link, 0)
    }
