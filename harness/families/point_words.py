"""How a scenario names a message and what befalls it. The steps read these words, and the families write them."""

from typing import NamedTuple

from mxcert.mock_exchange.gateways.mishaps import Mishap, Role


class MishapWords(NamedTuple):
    case: str
    en: str
    fr: str


class RoleWords(NamedTuple):
    role: Role
    fr: str


ORDINALS = (
    *("next", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"),
    *("eleventh", "twelfth"),
)
MISHAPS = {
    Mishap.CUT: MishapWords("cut", "lost with the line", "perte avec la ligne"),
    Mishap.CUT_AFTER: MishapWords("then-cut", "the last before the line is cut", "coupure aussitôt après"),
    Mishap.HALVE: MishapWords("half", "cut off half-way", "coupure en plein message"),
    Mishap.LOSE: MishapWords("lost", "lost", "perte"),
    Mishap.LOSE_THEN_CUT: MishapWords("hole", "lost shortly before the line is cut", "perte, puis coupure"),
    Mishap.REPEAT: MishapWords("twice", "repeated", "répétition"),
    Mishap.RESTART: MishapWords("restart", "lost as the client restarts", "perte pendant un redémarrage"),
}
ROLES = {
    "logon": RoleWords(Role.LOGON, "ouverture de session"),
    "logoff": RoleWords(Role.LOGOFF, "fermeture de session"),
    "request": RoleWords(Role.BUSINESS, "demande"),
    "report": RoleWords(Role.BUSINESS, "rapport"),
    "resend request": RoleWords(Role.RESEND_REQUEST, "demande de reprise"),
    "gap fill": RoleWords(Role.REPLAY_MARK, "comblement de séquence"),
    "replay marker": RoleWords(Role.REPLAY_MARK, "marqueur de reprise"),
}
