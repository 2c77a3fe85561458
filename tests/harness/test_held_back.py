"""A jump in a FIX client's numbers, straight after its logon."""

from trials import reference


def test_it_is_right_if_it_holds_a_request_that_was_given_meanwhile():
    with reference("--quirk fix-numbers-while-logging-on", strict=True) as run:
        assert [run(f"REC-008.{kind}").status for kind in ("mx-fix", "tsx-fix")] == ["passed"] * 2
