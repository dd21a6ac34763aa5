"""Four invented vessels, worked by hand from Part 180."""

from tests.rules.part180.outfits import (
    END_SPACES,
    OLD,
    RING,
    SUBDIVIDED,
    bulkheads,
    craft,
    figures,
    keys,
    of,
    outfit,
    service,
    sized,
    survival,
)
from tests.support import run


def schedule(found, *items):
    return [(check.verdict, figures(check)) for check in (found.all(*item)[0] for item in items)]


ITEMS = (
    ("180.64",),
    ("180.68",),
    ("180.70", "Ring buoys"),
    ("180.70", "Waterlight"),
    ("180.71", "Adult lifejackets"),
    ("180.71", "Child lifejackets"),
    ("180.75",),
    ("180.210",),
)
UNNEEDED = ("not_applicable", [])


def test_oceans_in_cold_water():
    vessel = (
        service("oceans", waters="exposed", passengers=36, crew=4, overnight_passengers=36),
        {"vessel.material": "fiberglass", "vessel.keel_laid": "2022-01-10", **sized("58 ft")},
        keys(epirbs=1, red_flares=9, smoke_signals=3, ring_buoys=[RING]),
        keys(lifejackets={"adult": 40, "child": 6, "lights": 44}),
        craft(of("IBA", 25), of("LF", 22)),
    )
    found = run(outfit(*vessel, bulkheads(6)))
    assert schedule(found, ("180.202",), *ITEMS) == [
        ("fail", [(40, 25)]),
        ("pass", [(1, 1)]),
        ("pass", [(6, 9), (12, 12)]),
        ("pass", [(1, 1), (1, 1)]),
        ("pass", [(1, 1)]),
        ("pass", [(40, 40)]),
        ("pass", [(4, 6)]),
        ("fail", [(46, 44)]),
        UNNEEDED,
    ]
    subdivided = survival(*vessel, SUBDIVIDED)
    assert (subdivided.verdict, figures(subdivided)) == ("pass", [(40, 25), (40, 47)])


def test_an_old_wooden_boat_coastwise():
    vessel = (
        service("coastwise", crew=3, daytime_only=True, distance_from_shore="20 nmi"),
        {"vessel.material": "wood", **OLD, **sized("65 ft"), **bulkheads(6, 42, 52), **END_SPACES},
        keys(high_seas=True, beyond_20_miles_from_refuge=True, epirbs=1, red_flares=12, smoke_signals=0),
        keys(ring_buoys=[{**RING, "count": 2, "waterlight": False}]),
        keys(lifejackets={"adult": 52, "child": 6, "lights": 58}),
        craft(of("BA", 22, 2, installed="1990-06-01"), of("LF", 10)),
    )
    assert schedule(run(outfit(*vessel)), ("180.204",), *ITEMS) == [
        ("pass", [(35, 0), (52, 54)]),
        ("pass", [(1, 1)]),
        ("pass", [(6, 12), (12, 12)]),
        ("fail", [(1, 2), (1, 2), (1, 0)]),
        UNNEEDED,
        ("pass", [(52, 52)]),
        ("pass", [(6, 6)]),
        ("pass", [(58, 58)]),
        UNNEEDED,
    ]
    one_more = survival(*vessel, {"service.passengers": 50})
    assert (one_more.verdict, figures(one_more)) == ("fail", [(36, 0)])


def test_a_ferry_on_a_cold_bay():
    vessel = (
        service("lakes_bays_and_sounds", ferry=True, passengers=149, crew=4, distance_from_shore="2.5 nmi"),
        {"vessel.keel_laid": "2019-01-10", **sized("78 ft"), **SUBDIVIDED},
        keys(epirbs=0, red_flares=3, smoke_signals=3, rescue_boats=0, embarkation_height="11 ft"),
        keys(ring_buoys=[RING, {**RING, "count": 2, "lifeline": False, "waterlight": False}]),
        keys(lifejackets={"adult": 153, "child": 8, "extended_size": True}),
        craft(of("IBA", 25, 3)),
    )
    found = run(outfit(*vessel))
    assert schedule(found, ("180.207",), *ITEMS) == [
        ("fail", [(77, 75)]),
        UNNEEDED,
        ("pass", [(3, 3), (6, 6)]),
        ("pass", [(3, 3), (1, 1), (1, 2)]),
        ("pass", [(1, 1)]),
        ("pass", [(153, 153)]),
        ("pass", [(8, 8)]),
        UNNEEDED,
        ("fail", [(1, 0)]),
    ]
    assert "180.207(f)" in found.one("180.207")["reason"]
    assert found.one("180.150", "Embarkation ladder").verdict == "declared"
    assert found.one("180.150", "Launching appliance for height").verdict == "not_applicable"
    assert survival(*vessel, {"service.distance_from_shore": "1 nmi"}, craft()).verdict == "pass"


def test_a_small_boat_inshore_with_a_voluntary_epirb():
    vessel = (
        service("limited_coastwise", passengers=15, cold_water=False, daytime_only=True),
        {"vessel.material": "fiberglass", "service.distance_from_shore": "3 nmi", **sized("26 ft")},
        keys(high_seas=False, adults_only=True, epirbs=1, red_flares=4, smoke_signals=8),
        keys(ring_buoys=[{**RING, "diameter": "20 in", "waterlight": False}], lifejackets={"adult": 17}),
        craft(),
    )
    found = run(outfit(*vessel))
    assert schedule(found, ("180.205",), *ITEMS) == [
        ("pass", [(9, 0)]),
        ("pass", [(1, 1)]),
        ("fail", [(6, 4), (12, 12)]),
        ("pass", [(1, 1), (1, 1)]),
        UNNEEDED,
        ("pass", [(17, 17)]),
        UNNEEDED,
        UNNEEDED,
        UNNEEDED,
    ]
    assert "180.205(e)(3)" in found.one("180.205")["reason"]
    assert "metric" in found.one("180.70", "Ring buoys")["warnings"][0]
    for epirbs, cold, least in [(0, False, 9), (1, True, 9), (0, True, 17)]:
        check = survival(*vessel, keys(epirbs=epirbs), {"service.cold_water": cold})
        assert (check.verdict, min(figures(check))) == ("fail", (least, 0))
