"""Past the stated limits, a vessel is refused before any case is worked."""

import pytest

from submittal.errors import InputError
from tests.rules.part171.flooding.barges import barge, feet
from tests.support import problems, run


def test_too_many_spaces():
    spaces = [feet(name=f"Locker {n}", from_=n / 2, to=(n + 1) / 2) for n in range(101)]
    (problem,) = problems(barge({"spaces": spaces}))
    assert (problem.key, problem.message) == ("spaces", "This list is limited to 100 entries.")


def test_too_many_damage_cases():
    """One damage reaches all twenty tanks, and each may flood or not: a million ways."""
    tanks = [
        feet(name=f"Tank {x}, {z}", from_=x, to=x + 1, port=6, starboard=8, bottom=z, top=z + 1)
        for x in range(25, 29)
        for z in range(5)
    ]
    with pytest.raises(InputError, match=r"more than 2,000 damage cases.*compartment 4"):
        run(barge({"tanks": [tank | {"contents": "diesel"} for tank in tanks]}))
