"""The placing of bulkheads, against a search of every arrangement on a short invented vessel."""

import random
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from submittal.advice.bulkheads.constraints import Undivided
from submittal.advice.bulkheads.layout import Layout
from submittal.advice.search import Outcome

LENGTH = 60


def invented(seed):
    """A compartment passes if the weights of the marks in it add up to little enough."""
    chance = random.Random(seed)
    weights = np.interp(range(LENGTH), (0, 15, 30, 45, 60), [chance.uniform(0.6, 2) for _ in range(5)])
    gap, start = chance.choice([1, 4, 5.5, 7]), chance.randint(10, 45)
    most, paired = chance.uniform(10, 20), chance.random() < 0.4

    @cache
    def holds(start, end, limit):
        return Outcome(weights[start:end].sum() <= limit)

    def single(span):
        return holds(int(span[0]), int(span[-1]), most)

    def pair(span):
        return holds(int(span[0]), int(span[-1]), 1.6 * most)

    pins = sorted(chance.sample(range(3, 56), chance.choice([0, 0, 1, 2])))
    undivided = [Undivided("Engine room", start, start + chance.randint(2, 9))]
    return Layout(
        0, LENGTH, gap, gap, pins, [(3, 9)], undivided, [single], lambda *_: [pair] * paired, (5, 1)
    )


def allows(layout, before, start, end):
    return (
        end - start >= (layout.gap if start else 1)
        and (end in layout.pins or not layout.undivided[0].holds(end))
        and not any(
            start < low and end > high for low, high in (*layout.bands, *((at, at) for at in layout.pins))
        )
        and layout.tests[0]((start, end)).good
        and (before is None or all(test((before, start, end)).good for test in layout.pair_tests([], start)))
    )


def is_sound(layout, marks):
    walls = [0, *marks, LENGTH]
    return all(
        allows(layout, before, *span) for before, span in zip([None, *walls], pairwise(walls), strict=False)
    )


def fewest(layout):
    states = {(None, 0)}
    for count in range(LENGTH):
        states = {
            (b, c)
            for a, b in states
            for c in range(b + 1, min(b + 35, LENGTH + 1))
            if allows(layout, a, b, c)
        }
        if any(end == LENGTH for _, end in states):
            return count
    return None


@pytest.mark.parametrize("seed", range(20))
def test_the_fewest_are_found_and_each_range_is_whole(seed):
    layout = invented(seed)
    found = next((marks for count in range(30) if (marks := layout.arrangement(count)) is not None), None)
    assert (None if found is None else len(found)) == fewest(layout)
    marks = [] if found is None else layout.settled(found)
    for n in range(len(marks)):
        low, high = (int(layout.limit([0, *marks, LENGTH], n + 1, way)) for way in (-1, 1))
        sound = [is_sound(layout, [*marks[:n], at, *marks[n + 1 :]]) for at in range(low - 1, high + 2)]
        assert low <= marks[n] <= high and all(sound[1:-1])
        # The collision bulkhead keeps to its band even if another stands there too.
        assert (not sound[0] or low == 3) and (not sound[-1] or high == 9)
