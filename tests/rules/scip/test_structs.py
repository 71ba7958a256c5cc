"""Records that Python and compiled code share."""

import pytest

from branchlab_rules.scip.structs import PythonOnly, Struct


class Tally(Struct):
    count: int
    label: PythonOnly[str]


def test_an_unknown_field_is_refused():
    tally = Tally(count=2, label="votes")
    assert (tally.count, tally.label) == (2, "votes")
    with pytest.raises(AttributeError, match="Tally has no field 'cuont'"):
        tally.cuont = 3
    with pytest.raises(AttributeError, match="Tally has no field 'size'"):
        Tally(size=1)
