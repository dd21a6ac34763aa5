"""A deck, a cockpit or a pair of tanks is judged alike as one entry and as several."""

import pytest

from submittal.rules.assessment import context_of
from submittal.rules.loading import loading_conditions
from submittal.rules.part171.flooding.s080_heeling_moments import half_deck_centroid, leaving_by_the_ends
from submittal.units import si
from tests.limits.vessels import feet
from tests.rules.subchapter_k.vessels import PROTECTED
from tests.support import changed, load, rules_alone
from tests.validation.vessels import COCKPIT, FLOODED, HULL, K_FITTED, WELL

FOOT = 0.3048
DRAINAGE = {"package.covers": ["drainage"]}


def rectangle(start, end, port, starboard):
    return {"unit": "ft", "points": [[start, port], [end, port], [end, starboard], [start, starboard]]}


def area(start, end, sole, drains, width=12, side=2.75):
    sizes = feet(name=f"From {start}", from_=start, to=end, width=width, bulwark_height=side)
    return sizes | {"height_above_waterline": f"{sole} in", "drains": drains}


def ports(count, width=12, height=3, **keys):
    return [{"count": count, "width": f"{width} in", "height": f"{height} in", **keys}]


def deck(name, passengers, **keys):
    return {"name": name, "level": "6 ft", "passengers": passengers, **keys}


def conditions(tree):
    return loading_conditions(load(tree)._source).conditions


FLAPS, NO_FLAPS = ports(2, non_return=True), ports(2, non_return=False)


@pytest.mark.parametrize(
    ("forward", "aft", "fails"),
    [
        ((10.5, NO_FLAPS), (9, FLAPS), True),
        ((10.5, FLAPS), (9, FLAPS), False),
        ((11.5, NO_FLAPS), (10, NO_FLAPS), False),
        ((9, []), (9, FLAPS), False),
        ((9, []), (9, NO_FLAPS), True),
        ((18, NO_FLAPS), (9, FLAPS), False),
    ],
)
def test_a_cockpit_is_as_low_as_its_lowest_part(forward, aft, fails):
    parts = {"drainage.recesses": [area(26, 34, *forward), area(34, 42, *aft)]}
    assert ("fail" in rules_alone(changed(COCKPIT, DRAINAGE, PROTECTED, parts)).verdicts("178.420")) == fails


@pytest.mark.parametrize(("inboard", "fails"), [(0, False), (2, True)])
def test_recesses_abreast_share_their_drains_only_if_they_touch(inboard, fails):
    def side(name, sign, drains):
        shape = {"name": name, "outline": rectangle(26, 42, sign * inboard, sign * 6), "both_sides": False}
        return changed(area(26, 42, 12, drains) | shape, {"width": None})

    parts = {"drainage.recesses": [side("Port", -1, []), side("Starboard", 1, ports(5))]}
    assert ("fail" in rules_alone(changed(COCKPIT, DRAINAGE, parts)).verdicts("178.420")) == fails


@pytest.mark.parametrize(("forward", "required"), [(27, 960), (31, 960), (36, 480)])
def test_sheer_does_not_make_a_recess_and_a_weather_deck_of_one_well(forward, required):
    """Half of 1 in2 for each of 40 x 16 x 3 ft3, or half of that again where a step parts the two."""
    parts = [area(20, 40, forward, ports(4), 16, 3), area(40, 60, 27, ports(6), 16, 3)]
    check = rules_alone(changed(WELL, {"drainage": {"recesses": parts}})).one("178.450", "Drain area")
    assert check.value("A_req") == pytest.approx(required)


@pytest.mark.parametrize(("width", "counted"), [(1.2, 0), (1.25, 1.25)])
def test_a_small_port_counts_alike_by_its_sides_and_by_its_area(width, counted):
    for drains in (ports(1, width, 1), [{"area": f"{width} in2"}]):
        results = rules_alone(changed(COCKPIT, DRAINAGE, {"drainage.recesses.0.drains": drains}))
        provided = results.one("178.420", "Cockpit drains").value("A_c")
        assert provided == pytest.approx(counted)


@pytest.mark.parametrize(
    ("forward", "aft", "verdict"),
    [
        ([], 10, "fail"),
        ([], 12, "pass"),
        (ports(2, 10), 10, "pass"),
        (ports(6, 10), 7, "fail"),
        (None, 10, "incomplete"),
        (None, 12, "pass"),
    ],
)
def test_a_well_on_protected_waters_includes_its_forward_part(forward, aft, verdict):
    """120 x 30 ft needs 360 in2, and its after 80 ft need 240. Each port has 30."""
    parts = [
        changed(area(0, 40, 84, [], 30, 1), {"drains": forward}),
        area(40, 120, 84, ports(aft, 10), 30, 1),
    ]
    results = rules_alone(changed(K_FITTED, DRAINAGE, PROTECTED, {"drainage.weather_decks": parts}))
    assert results.one("171.150", "Freeing ports").verdict == verdict


@pytest.mark.parametrize(("sole", "width", "verdict"), [(54, 7, "pass"), (54, 6.5, "fail"), (64, 7, "fail")])
def test_the_scuppers_of_a_cockpit_serve_all_of_it(sole, width, verdict):
    """20 x 20 ft needs 40 in2."""
    parts = [area(100, 110, 54, [], 20), area(110, 120, sole, ports(2, width), 20)]
    keys = {"vessel.deck": "cockpit", "drainage": {"recesses": parts}}
    results = rules_alone(changed(K_FITTED, DRAINAGE, PROTECTED, keys))
    assert results.one("171.145", "Scuppers, From 100").verdict == verdict


@pytest.mark.parametrize("order", [1, -1])
def test_the_crew_stand_in_the_middle_of_the_whole_highest_deck(order):
    parts = [
        deck("Port", 12, outline=rectangle(10, 30, -8, 0), both_sides=False),
        deck("Starboard", 12, outline=rectangle(10, 30, 0, 8), both_sides=False),
        deck("Aft", 25, **feet(from_=30, to=50, width=16)),
    ]
    departure = conditions(changed(HULL, {"passenger_decks": parts[::order]}))[0]
    (crew,) = (item for item in departure.items if item.name == "2 crew")
    assert crew.cg[:2] == pytest.approx((30 * FOOT, 0))


def test_deck_cargo_is_carried_alone_where_only_the_hull_gives_the_depth():
    loads = [
        {"name": name, "weight": "9000 lb", "at": ["30 ft", "0 ft", height]}
        for name, height in (("Stores", "1.5 ft"), ("Truck", "9 ft"))
    ]
    offsets = "".join(f"{x},{y},{z}\n" for x in (0, 30, 60) for y, z in ((0, 0), (8, 0), (8, 3), (8, 6)))
    hull = {"file": "box.csv", "units": "ft", "aft": "+x", "fair": False}
    tree = changed(HULL, {"loads": loads, "hull": hull, "vessel.depth": None})
    found = loading_conditions(load(tree, {"box.csv": f"x,y,z\n{offsets}".encode()})._source).conditions
    assert {"Truck"} in [{item.name for item in each.items} & {"Stores", "Truck"} for each in found]


@pytest.mark.parametrize(("joined", "uneven"), [(False, {(0, 1), (1, 0)}), (True, set())])
def test_a_pair_of_ballast_tanks_is_drawn_down_on_either_side(joined, uneven):
    pair = feet(name="Wing", contents="ballast", from_=20, to=27, port=5, starboard=8, bottom=0, top=4)
    pair |= {"fill": "100 %", "least_fill": "0 %", "both_sides": True, "cross_connected": joined}
    found = conditions(changed(HULL, {"tanks": [pair], "lightship.tcg": "0.1 ft"}))
    assert {tuple(each.fills.values()) for each in found} == {(0, 0), (1, 1)} | uneven


DAMAGED = changed(
    FLOODED,
    {
        "package.covers": ["damage"],
        "tanks": None,
        "lightship": None,
        "conditions": [{"name": "Full", "displacement": "140000 lb", **feet(lcg=30, vcg=5)}],
    },
)


@pytest.mark.parametrize(("named", "outside", "b"), [("Cabin", 10, 4), ("Cabin", 0, 2.5), ("Sides", 10, 6.5)])
def test_people_leave_from_the_whole_of_a_deck(named, outside, b):
    parts = [
        deck("Cabin", 60, **feet(from_=10, to=50, width=10)),
        deck("Sides", outside, outline=rectangle(10, 50, 5, 8), both_sides=True),
    ]
    ctx = context_of(load(changed(DAMAGED, {"passenger_decks": parts, "damage.escape_deck": named}))._source)
    assert si(half_deck_centroid(ctx).value) == pytest.approx(b * FOOT)


@pytest.mark.parametrize("order", [1, -1])
def test_people_leave_by_the_end_of_the_whole_deck(order):
    parts = [deck(f"From {x}", 30, **feet(from_=x, to=x + 20, width=16)) for x in (10, 30)]
    source = load(changed(DAMAGED, {"passenger_decks": parts[::order], "damage.escape_over": "ends"}))._source
    leaving = leaving_by_the_ends(context_of(source), loading_conditions(source).conditions[0])
    shift = 60 * 185 / 140000 * (20 - 15 / FOOT**2 / 16 / 2)
    assert [each.cg[0] / FOOT for each in leaving] == pytest.approx([30 - shift, 30 + shift])
