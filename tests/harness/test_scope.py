import pytest

from mxcert.evidence.record import Check, Scope
from mxcert.harness.catalogue.requirements import requirements
from mxcert.harness.trial.scope import resting_on

SCOPES = [Scope(assumption="later", first_step=4), Scope(assumption="sooner", first_step=2)]
PARTING = Check.model_construct(step=1, assumption="parted")


@pytest.mark.parametrize(
    ("own", "rule", "step", "partings", "assumption"),
    [
        (None, "CORE-RECONCILE", 1, [], None),
        (None, "CORE-RECONCILE", 2, [], "sooner"),
        (None, "CORE-RECONCILE", 5, [], "sooner"),
        (None, "CORE-RECONCILE", 5, [PARTING], "parted"),
        ("own", "CORE-RECONCILE", 5, [PARTING], "own"),
        (None, "CORE-CHECKSUM", 5, [PARTING], None),
        (None, "CORE-UNASKED", 5, [], None),
    ],
)
def test_what_a_check_rests_on(own, rule, step, partings, assumption):
    assert resting_on(own, requirements()[rule], step, SCOPES, partings) == assumption
