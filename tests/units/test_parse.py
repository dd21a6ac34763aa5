import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from submittal.units import UnreadableQuantity, kinds, parse_quantity, si

FT, IN, LB = 0.3048, 0.0254, 0.45359237


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("6 1/2 in", kinds.LENGTH, 6.5 * IN),
        ("6-1/2 in", kinds.LENGTH, 6.5 * IN),
        ('6½"', kinds.LENGTH, 6.5 * IN),
        ("3/4 in", kinds.LENGTH, 0.75 * IN),
        ("38'-6\"", kinds.LENGTH, 38.5 * FT),
        ("56’-0”", kinds.LENGTH, 56 * FT),
        ("12′ 6″", kinds.LENGTH, 12.5 * FT),
        ("12'6''", kinds.LENGTH, 12.5 * FT),
        ("12'-6 1/2\"", kinds.LENGTH, 150.5 * IN),
        ("12 ft - 6 in", kinds.LENGTH, 12.5 * FT),
        ("-2 ft 6 in", kinds.LENGTH, -2.5 * FT),
        ("−2.5 ft", kinds.LENGTH, -2.5 * FT),
        ("12-6-4", kinds.LENGTH, 150.5 * IN),
        ("18 FT", kinds.LENGTH, 18 * FT),
        ("18ft.", kinds.LENGTH, 18 * FT),
        ("05 m", kinds.LENGTH, 5),
        ("1,250 mm", kinds.LENGTH, 1.25),
        ("41'6", kinds.LENGTH, 41.5 * FT),
        ("12 ft 6", kinds.LENGTH, 12.5 * FT),
        ("12 ft 2", kinds.LENGTH, 146 * IN),
        ("12'-6 1/2", kinds.LENGTH, 150.5 * IN),
        ("200 SF", kinds.AREA, 200 * FT**2),
        ("20 cf", kinds.VOLUME, 20 * FT**3),
        ("4900#", kinds.WEIGHT, 4900 * LB),
        ("8200 ft/lbs", kinds.MOMENT, 8200 * FT * LB),
        ("980.665 Nm", kinds.MOMENT, 100),
        ("9.80665 kNm", kinds.MOMENT, 1000),
        ("0", kinds.LENGTH, 0),
        ("140 ft2", kinds.AREA, 140 * FT**2),
        ("140 ft²", kinds.AREA, 140 * FT**2),
        ("140 sq. ft.", kinds.AREA, 140 * FT**2),
        ("13 m^2", kinds.AREA, 13),
        ("20 cu ft", kinds.VOLUME, 20 * FT**3),
        ("100 gal", kinds.VOLUME, 0.3785411784),
        ("9,435 lbs", kinds.WEIGHT, 9435 * LB),
        ("42 LT", kinds.WEIGHT, 42 * 2240 * LB),
        ("42 long tons", kinds.WEIGHT, 42 * 2240 * LB),
        ("42 t", kinds.WEIGHT, 42000),
        ("18,200 ft-lb", kinds.MOMENT, 18200 * FT * LB),
        ("18200 lb·ft", kinds.MOMENT, 18200 * FT * LB),
        ("2 foot pounds", kinds.MOMENT, 2 * FT * LB),
        ("2516 kg m", kinds.MOMENT, 2516),
        ("10 psf", kinds.PRESSURE, 10 * LB / FT**2),
        ("1.025 t/m3", kinds.DENSITY, 1025),
        ("180°", kinds.ANGLE, 3.141592653589793),
    ],
)
def test_quantities_are_read_as_people_mean_them(text, kind, expected):
    assert si(parse_quantity(text, kind)) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "kind", "says"),
    [
        ("5 ton", kinds.WEIGHT, "more than one meaning"),
        ("5 mt", kinds.WEIGHT, "more than one meaning"),
        ("5 T", kinds.WEIGHT, "more than one meaning"),
        ("5 nm", kinds.DISTANCE, "more than one meaning"),
        ("1,250 m", kinds.LENGTH, "1250 m or 1.250 m"),
        ("1,25 m", kinds.LENGTH, "comma"),
        ("1.250,5 kg", kinds.WEIGHT, "comma"),
        ("1 250 kg", kinds.WEIGHT, "cannot be read"),
        ("1.2.3 m", kinds.LENGTH, "cannot be read"),
        ("nan m", kinds.LENGTH, "cannot be read"),
        ("1e999 m", kinds.LENGTH, "size"),
        ("9**9**9 ft", kinds.LENGTH, "cannot be read"),
        ("5", kinds.ANGLE, "unit is missing"),
        ("42 lb", kinds.LENGTH, "must be a length"),
        ("42 ft", kinds.AREA, "must be an area"),
        ("12 ft 14 in", kinds.LENGTH, "fewer than 12"),
        ("1-11-9", kinds.LENGTH, "Eighths"),
        ("91/2 in", kinds.LENGTH, "proper fraction"),
        ("1/0 in", kinds.LENGTH, "proper fraction"),
        ("4 fet", kinds.LENGTH, "not a known unit"),
        ("12 ft2", kinds.LENGTH, "must be a length"),
        ("12'14", kinds.LENGTH, "fewer than 12"),
    ],
)
def test_doubtful_quantities_are_refused_with_the_cause(text, kind, says):
    with pytest.raises(UnreadableQuantity, match=says):
        parse_quantity(text, kind)


@pytest.mark.parametrize("text", ["12 ft 2", "12' 2", "12 ft 3", "12'2", "4 m 2"])
def test_stray_inches_are_not_taken_for_a_power(text):
    for kind in (kinds.AREA, kinds.VOLUME):
        with pytest.raises(UnreadableQuantity):
            parse_quantity(text, kind)


PIECES = [
    "1",
    "0",
    "12",
    "9" * 30,
    ".",
    ",",
    "/",
    "-",
    " ",
    "'",
    '"',
    "e",
    "ft",
    "in",
    "m",
    "lb",
    "2",
    "½",
    "²",
    "٣",
    "*",
]


@settings(max_examples=600)
@given(
    st.one_of(
        st.text(st.characters(exclude_categories=["Cs"]), max_size=12),
        st.lists(st.sampled_from(PIECES), max_size=8).map("".join),
    )
)
def test_any_text_gives_a_finite_quantity_or_a_refusal(text):
    for kind in (kinds.LENGTH, kinds.MOMENT, kinds.AREA):
        try:
            assert abs(si(parse_quantity(text, kind))) < 1e13
        except UnreadableQuantity as refusal:
            assert refusal.fix


@pytest.mark.parametrize("text", ["37.04 km", "37.04km", "37.04 Kilometres"])
def test_a_distance_from_shore_may_be_in_kilometers(text):
    assert si(parse_quantity(text, kinds.DISTANCE)) == pytest.approx(20 * 1852)


@pytest.mark.parametrize(("text", "kind"), [("2.8 KM", kinds.LENGTH), ("1,852 km", kinds.DISTANCE)])
def test_km_is_refused_where_it_could_mean_something_else(text, kind):
    with pytest.raises(UnreadableQuantity):
        parse_quantity(text, kind)
