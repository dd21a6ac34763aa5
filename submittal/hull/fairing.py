"""Fair curves through offsets: monotone cubics, which never overshoot the points that they join."""

import numpy as np

from submittal.hull.mesh import Flags, Floats

_CHINE = np.radians(35.0)
_FEWEST_FOR_A_CURVE = 6


def faired(knots: Floats, values: Floats, at: Floats, corners: Flags | None = None) -> Floats:
    """Values at `at` on a curve through `values` at ascending `knots` (Fritsch and Carlson's method).

    Three points in line stay straight, and the curve may turn sharply where such a run ends.
    Each row of a table of `values` is a curve of its own.
    """
    if len(knots) < 3:
        return np.apply_along_axis(lambda row: np.interp(at, knots, row), -1, values)
    step = np.diff(knots)
    slope = np.diff(values) / step
    before, after, h0, h1 = slope[..., :-1], slope[..., 1:], step[:-1], step[1:]
    in_line = abs(after - before) <= 1e-9 * (abs(after) + abs(before)) + 1e-13
    sharp = np.ones(values.shape, dtype=bool)
    sharp[..., 1:-1] = in_line if corners is None else in_line | corners[1:-1]
    sharp[..., :-2] |= in_line
    sharp[..., 2:] |= in_line

    w0, w1 = 2 * h1 + h0, h1 + 2 * h0
    smooth = np.zeros(values.shape)
    np.divide(
        (w0 + w1) * before * after, w0 * after + w1 * before, out=smooth[..., 1:-1], where=before * after > 0
    )
    leaving, arriving = slope.copy(), slope.copy()
    leaving[..., :-1] = np.where(sharp[..., 1:-1], before, _end_slope(before, after, h0, h1))
    arriving[..., 1:] = np.where(sharp[..., 1:-1], after, _end_slope(after, before, h1, h0))
    leaving = np.where(sharp[..., :-1], leaving, smooth[..., :-1])
    arriving = np.where(sharp[..., 1:], arriving, smooth[..., 1:])

    k = np.clip(np.searchsorted(knots, at, side="right") - 1, 0, len(step) - 1)
    t = np.clip((at - knots[k]) / step[k], 0, 1)
    bow = step[k] * t * (1 - t) * ((leaving - slope)[..., k] * (1 - t) - (arriving - slope)[..., k] * t)
    start, end = values[..., k], values[..., k + 1]
    return np.where(t == 1, end, start + t * (end - start) + bow)


def _end_slope(near: Floats, far: Floats, near_step: Floats, far_step: Floats) -> Floats:
    slope = ((2 * near_step + far_step) * near - near_step * far) / (near_step + far_step)
    return np.asarray(np.clip(slope, np.minimum(0, 3 * near), np.maximum(0, 3 * near)))


def subdivided(knots: Floats, parts: int) -> Floats:
    inner = knots[:-1, None] + np.diff(knots)[:, None] * np.arange(parts) / parts
    return np.append(inner, knots[-1])


def faired_section(points: Floats, marked: Flags, parts: int) -> Floats:
    """A section (n, 2) with each span cut in `parts`.

    It is sharp at marked points, where it turns by 35° or more, and throughout if it has under six points.
    """
    step = np.diff(points, axis=0)
    girth = np.concatenate([[0], np.cumsum(np.linalg.norm(step, axis=1))])
    new = np.concatenate([[True], np.diff(girth) > 0])
    # A point given twice is the draftsman's mark for a knuckle.
    corners = (marked | np.append(~new[1:], False))[new]
    heading = np.unwrap(np.arctan2(*step[new[1:]].T))
    corners[1:-1] |= (abs(np.diff(heading)) >= _CHINE) | (new.sum() < _FEWEST_FOR_A_CURVE)
    at = subdivided(girth, parts)
    return np.column_stack(list(faired(girth[new], points[new].T, at, corners)))


def faired_waterlines(points: Floats, marked: Flags, parts: int) -> Floats:
    """As `faired_section`, for points that lie on waterlines and so say nothing of where a chine is."""
    order = points[:, 1].argsort()
    y, z = points[order].T
    at = subdivided(z, parts)
    return np.column_stack([faired(z, y, at, marked[order]), at])


def faired_lengthwise(stations: Floats, sections: Floats, parts: int) -> Floats:
    """Points (stations, lines, 3) on fair lines through like-numbered points (stations, lines, 2)."""
    at = subdivided(stations, parts)
    points = np.empty((len(at), sections.shape[1], 3))
    points[:, :, 0], points[:, :, 1:] = at[:, None], faired(stations, sections.T, at).T
    # Two lines that are in order of height at the stations on either side must not cross in between.
    rising = np.diff(sections[:, :, 1], axis=1) >= 0
    rising = np.repeat(rising[:-1] & rising[1:], parts, axis=0)
    for k in range(1, points.shape[1]):
        lower, upper = points[:-1, k - 1, 2], points[:-1, k, 2]
        points[:-1, k, 2] = np.where(rising[:, k - 1], np.maximum(lower, upper), upper)
    return points
