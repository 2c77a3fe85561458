"""Which assumption, if any, a check rests on. That alone decides whether it fails or only warns."""

from collections.abc import Sequence

from mxcert.evidence.record import Check, Requirement, Scope

# No assumption about the exchange explains a breach of these.
_NEVER_EXCUSED = {
    *("CORE-FRAMING", "CORE-CHECKSUM", "CORE-NUMBERING", "CORE-DIALECT", "CORE-REPLAY"),
    *("CORE-UNASKED", "CORE-CONTRACT"),
}


def resting_on(
    own: str | None, rule: Requirement, step: int, scopes: Sequence[Scope], partings: Sequence[Check]
) -> str | None:
    """In order: the check's own assumption, its rule's, and then the earliest that covers its step.

    A scope is declared by a step's definition. A parting is an earlier warning that left the client and the
    exchange at odds, so that what differs later is the same doubt again.
    """
    if own or rule.assumption or rule.id in _NEVER_EXCUSED or not (scopes or partings):
        return own or rule.assumption
    covering = [(each.first_step, each.assumption) for each in scopes if each.first_step <= step]
    covering += [
        (step if each.step is None else each.step, each.assumption) for each in partings if each.assumption
    ]
    return min(covering, key=lambda each: each[0])[1] if covering else None
