"""From waterlines and named lines to half sections that all have the same number of points."""

from itertools import pairwise

import numpy as np

from submittal.hull.fairing import faired, faired_section, subdivided
from submittal.hull.mesh import Floats
from submittal.hull.readers import labels
from submittal.hull.readers.lengths import Lengths
from submittal.hull.readers.lines import Lines

_SPANS_ROUND_A_SIDE = 36


def heights_run_down(lines: Lines) -> bool | None:
    """Whether the sheer's heights are the least. None if the table does not show."""
    names = [name for name in lines.heights if labels.SHEER.search(name)]
    # With no line named as the sheer, the widest stands in, unless it is a chine.
    widest = sorted(
        lines.heights.keys() & lines.breadths.keys(), key=lambda n: (np.nansum(lines.breadths[n].values), n)
    )
    tops = [lines.heights[name].values for name in names or widest[-1:] if not labels.is_line(name) or names]
    rest = [
        line.values
        for name, line in lines.heights.items()
        if labels.KEEL.search(name) or labels.CHINE.search(name)
    ]
    rise = np.array([top - low for top in tops for low in rest]).ravel()
    rise = rise[np.isfinite(rise) & (rise != 0)]
    return bool(rise[0] < 0) if len(rise) and np.ptp(np.sign(rise)) == 0 else None


def half_sections(lines: Lines, sign: int, lengths: Lengths, notes: list[str], *, fair: bool) -> Floats:
    """(stations, points, 2) of y and z, keel to deck; NaN at a station that has no offsets."""
    named = _named_points(lines, sign, lengths, notes)
    levels = np.array(sorted(sign * z for z in lines.waterlines))
    table = np.array([lines.waterlines[sign * z].values for z in levels]).T
    _check_order(lines, named, sign, lengths)
    if len(levels):
        _check_waterlines(lines, named, sign, lengths)
    lengths.check()
    if not len(levels):
        return _through_named(named, fair=fair)
    if not any(labels.SHEER.search(name) for name in named):
        notes.append(
            "The table gives no sheer, so the deck is taken at the highest waterline of each station."
        )
    corners = np.array(
        [_corners({n: p[k] for n, p in named.items()}, levels, row) for k, row in enumerate(table)]
    )
    if not np.isfinite(corners).any():
        return corners
    span = np.concatenate([[np.nanmin(corners[:, :, 1])], levels, [np.nanmax(corners[:, :, 1])]])
    fine = subdivided(np.unique(span), int(np.clip(_SPANS_ROUND_A_SIDE // len(levels), 1, 8)) if fair else 1)
    bands = []
    for low, high in pairwise(corners.transpose(1, 0, 2)):
        at = fine[(fine > np.nanmin(low[:, 1])) & (fine < np.nanmax(high[:, 1]))]
        if not np.array_equal(low, high, equal_nan=True):
            bands.append(
                [_band(a, b, levels, row, at, fair=fair) for a, b, row in zip(low, high, table, strict=True)]
            )
    return np.concatenate([corners[:, :1], *bands], axis=1)


def _named_points(lines: Lines, sign: int, lengths: Lengths, notes: list[str]) -> dict[str, Floats]:
    """Each line's (stations, 2), in order round the section from the keel, up to the sheer."""
    for name in sorted(lines.breadths.keys() - lines.heights.keys()):
        lengths.refuse(
            lines.breadths[name].heading, "This line has no heights.", "Give them, or remove the line."
        )
    points = {}
    for name, heights in lines.heights.items():
        z = sign * heights.values
        y = lines.breadths[name].values if name in lines.breadths else np.full(len(z), np.nan)
        if labels.KEEL.search(name) and (lines.waterlines or name not in lines.breadths):
            y = np.nan_to_num(y)
        elif name not in lines.breadths and not (lines.waterlines and labels.SHEER.search(name)):
            lengths.refuse(
                heights.heading, "This line has no half-breadths.", "Give them, or remove the line."
            )
        elif not lines.waterlines and not lengths.problems:
            for k in np.flatnonzero(np.isnan(y) != np.isnan(z)):
                cell = (heights if np.isnan(z[k]) else lines.breadths[name]).cells[k]
                lengths.refuse(
                    cell, "A point needs both its height and its half-breadth.", "Give both or neither."
                )
        if np.isfinite(z).any():
            points[name] = np.column_stack([y, z])
    if not points:
        return points
    # The angle about a point on deck orders a tunnel or a reversed chine rightly, where height would not.
    every = np.array(list(points.values()))
    shared = np.isfinite(every[:, :, 1]).all(axis=0)
    typical = np.array([np.nanmean(np.nan_to_num(p[shared] if shared.any() else p), axis=0) for p in every])
    typical[np.isnan(every[:, :, 0]).all(axis=1), 0] = np.inf
    angles = np.arctan2(typical[:, 0], typical[:, 1].max() - typical[:, 1])
    names = [list(points)[k] for k in np.lexsort((typical[:, 1], angles))]
    top = next((k for k, name in enumerate(names) if labels.SHEER.search(name)), len(names))
    if above := names[top + 1 :]:
        notes.append(
            f"The hull ends at the {names[top]} line. Not used, as they lie above it: {', '.join(above)}."
        )
    return {name: points[name] for name in names[: top + 1]}


def _check_order(lines: Lines, named: dict[str, Floats], sign: int, lengths: Lengths) -> None:
    for top in filter(labels.SHEER.search, named):
        for name, line in lines.heights.items():
            over = np.flatnonzero(sign * line.values > named[top][:, 1] + 1e-9)
            if len(over) and (name in named or labels.KEEL.search(name)):
                lengths.refuse(
                    line.cells[over[0]],
                    f"The {name} line is above the {top} line at {len(over)} of the stations.",
                    "Measure every height from one line, with a minus sign for those below it.",
                )


def _check_waterlines(lines: Lines, named: dict[str, Floats], sign: int, lengths: Lengths) -> None:
    name = next(iter(named), "")
    if not labels.KEEL.search(name):
        return
    slack = 0.01 * np.ptp(list(lines.waterlines)) + 1e-9
    under = np.array(
        [(line.values > 0) & (sign * z < named[name][:, 1] - slack) for z, line in lines.waterlines.items()]
    )
    if len(stations := np.flatnonzero(under.any(axis=0))):
        lengths.refuse(
            lines.heights[name].cells[stations[0]],
            f"The {name} line is above a waterline that has breadth, at {len(stations)} of the stations.",
            "Measure every height from one line, with a minus sign for those below it.",
        )


def _filled(points: Floats) -> Floats:
    """A line that has run out joins the one below it, or else the one above."""
    given = np.isfinite(points).all(axis=1)
    if not given.any():
        return points * np.nan
    return np.asarray(points[np.maximum.accumulate(np.where(given, np.arange(len(points)), given.argmax()))])


def _through_named(named: dict[str, Floats], *, fair: bool) -> Floats:
    if not named:
        return np.zeros((0, 0, 2))
    sections = np.array([_filled(section) for section in np.stack(list(named.values()), axis=1)])
    sharp = np.array([any(kind.search(n) for kind in (labels.CHINE, labels.KEEL)) for n in named])
    if not fair or len(named) < 6 or not np.isfinite(sections).all():
        return sections
    return np.array([faired_section(section, sharp, 4) for section in sections])


def _corners(named: dict[str, Floats], levels: Floats, breadths: Floats) -> Floats:
    """One station's bottom, named points and top. Waterlines stand in for a missing keel or sheer."""
    points = np.array([[np.nan] * 2, *named.values(), [np.nan] * 2])
    given = np.flatnonzero(np.isfinite(breadths))
    wide = np.flatnonzero(breadths > 0)
    # Zeros over a full breadth mean that the deck is below them, not that the hull closes to a ridge.
    if len(wide) and breadths[wide[-1]] > 0.5 * breadths[wide].max():
        given = given[given <= wide[-1]]
    names = list(named)
    has_keel = bool(names and labels.KEEL.search(names[0]) and np.isfinite(points[1, 1]))
    has_sheer = bool(names and labels.SHEER.search(names[-1]) and np.isfinite(points[-2, 1]))
    if has_sheer and np.isnan(points[-2, 0]):
        below = given[levels[given] <= points[-2, 1] + 1e-9]
        points[-2, 0] = breadths[below[-1]] if len(below) else 0.0
    heights = points[np.isfinite(points).all(axis=1), 1]
    if has_keel:
        flat = given[abs(levels[given] - points[1, 1]) < 1e-9]
        points[1, 0] = breadths[flat].max(initial=points[1, 0])
    elif len(given) and levels[0] < heights.min(initial=np.inf):
        points[0] = np.nan_to_num(breadths[0]), levels[0]
    if not has_sheer and len(given) and levels[given[-1]] >= heights.max(initial=-np.inf):
        points[-1] = breadths[given[-1]], levels[given[-1]]
    return _filled(points)


def _band(low: Floats, high: Floats, levels: Floats, breadths: Floats, at: Floats, *, fair: bool) -> Floats:
    """The section between two corners: a point for each height in `at`, and then `high`."""
    if not high[1] > low[1]:
        return np.vstack([np.where(at[:, None] <= low[1], low, high), high])
    inside = (levels > low[1] + 1e-9) & (levels < high[1] - 1e-9)
    if low[0] == 0 and low[1] == levels[0]:
        # No keel is given, so a blank below the first offset means that there is no hull there.
        breadths = np.where(np.cumsum(np.isfinite(breadths)) == 0, 0.0, breadths)
    inside &= np.isfinite(breadths)
    z, y = (
        np.concatenate([low[1:], levels[inside], high[1:]]),
        np.concatenate([low[:1], breadths[inside], high[:1]]),
    )
    heights = np.append(np.clip(at, low[1], high[1]), high[1])
    return np.column_stack([faired(z, y, heights) if fair else np.interp(heights, z, y), heights])
