"""The ways in which a client is cut off for a while, and whose orders it watches: what several families share."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

MX = ("mx-fix", "mx-sail", "mx-stamp")
TSX = ("tsx-fix", "tsx-stamp")
FIX = ("mx-fix", "tsx-fix")
DROP_COPY = "mx-dropcopy"
_BACK = "the client logs on again"


class Absence(NamedTuple):
    leaves: str
    returns: str
    en: str
    fr: str
    tags: tuple[str, ...] = ()

    @property
    def columns(self) -> dict[str, str]:
        return {"leaves": self.leaves, "returns": self.returns, "absence": self.en, "absence_fr": self.fr}


ABSENCES = {
    "outage": Absence("the line drops", _BACK, "an outage", "une panne"),
    "logoff": Absence("the client logs off", _BACK, "a logoff", "une fermeture de session"),
    "restart": Absence("the client restarts", _BACK, "a restart", "un redémarrage", ("needs:restart",)),
    "engine": Absence(
        "the gateway loses the trading engine",
        "the gateway regains the trading engine",
        "a loss of the engine",
        "une perte du moteur",
    ),
}


def owners(kinds: Iterable[str], topic: str) -> Iterator[tuple[dict[str, str], tuple[str, ...]]]:
    """The subject of "has order A in the book", with its tags. A Drop Copy client enters nothing itself."""
    if entering := [kind for kind in kinds if kind != DROP_COPY]:
        yield {"owner": "the client"}, (topic, *entering)
    if DROP_COPY in kinds:
        yield {"owner": "another trader of the firm"}, ("drop-copy", DROP_COPY)
