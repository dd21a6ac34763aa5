"""Tables of offsets: by waterlines, by named lines, or as points for each station."""

import re
from dataclasses import replace

import numpy as np

from submittal.errors import refusal
from submittal.hull.fairing import faired_lengthwise, faired_section, faired_waterlines
from submittal.hull.loft import loft_halves, loft_sections
from submittal.hull.mesh import Floats, Mesh
from submittal.hull.options import FOOT, METERS, Options, unit_length
from submittal.hull.rays import survey
from submittal.hull.readers import layout
from submittal.hull.readers.cells import Rows, read_cells
from submittal.hull.readers.lengths import Lengths, is_blank, is_length, is_plain
from submittal.hull.readers.lines import read_lines
from submittal.hull.readers.sections import half_sections, heights_run_down

_SPANS_ALONG = 64
_MOST_POINTS = 50_000
_MOST_IN_A_SECTION = 1000
# Length over beam. No monohull is so slender, but one whose inches are read as feet is.
_TOO_SLENDER = 22


def read_offsets(name: str, data: bytes, options: Options) -> tuple[Mesh, list[str], Options]:
    """The hull in meters and vessel axes, notes, and the options with what the table made evident."""
    if abs(options.turn[0, 0]) != 1 or abs(options.turn[2, 2]) != 1:
        fix = "Give `aft` as +x if stations increase aft, or -x; and `up` as +z, or -z if heights run down."
        raise refusal("In a table, x is the station and z is the height.", fix, file=name, key="aft")
    rows = read_cells(name, data, options.sheet)
    reader = _Reader(Lengths(name, rows, _table_unit(name, rows, options)), options)
    points = layout.point_columns(rows)
    mesh = reader.from_points(points) if points else reader.from_lines(rows)
    if not len(mesh.faces) or mesh.volume <= 1e-9 * mesh.extents.max() ** 3:
        raise refusal("The offsets enclose nothing.", "Give half-breadths at two or more heights.", file=name)
    if (tangle := survey(mesh, name).tangle()) is not None:
        message = f"The sections cross themselves about {tangle[0] - mesh.bounds[0, 0]:.3g} m aft of the bow."
        raise refusal(
            message, "Check the offsets there, and that points run in order round the section.", file=name
        )
    if mesh.extents[0] < mesh.extents[1]:
        message = "The hull is wider than it is long, so its stations are probably numbers and not distances."
        raise refusal(message, "Give `station_spacing` or `station_units`.", file=name, key="station_spacing")
    return mesh.moved(reader.options.shift), reader.notes, reader.options


def _table_unit(name: str, rows: Rows, options: Options) -> float | None:
    """The unit that the user gave, or that a remark such as `Units: mm` gives."""
    for row in rows:
        found = re.search(
            r"(?i)\bunits?\b[ :=]*(?:are |in (?=\w))*([a-z]+)\s*$", " ".join(cell.text for cell in row)
        )
        if found and (scale := unit_length(found[1])):
            if options.scale not in (None, scale):
                message = f"The table says that its unit is {found[1]}."
                raise refusal(
                    message,
                    "Correct one of them.",
                    file=name,
                    line=row[0].line,
                    key="units",
                    typed=options.units,
                )
            return scale
    return options.scale


class _Reader:
    def __init__(self, lengths: Lengths, options: Options) -> None:
        self.lengths, self.options = lengths, options
        self.notes: list[str] = []

    def from_lines(self, rows: Rows) -> Mesh:
        lengths = self.lengths
        stations, table = layout.series(rows, lengths, numbered=self.options.station_spacing is not None)
        self._check_size(len(stations.cells) * len(table), len(table))
        offsets = [cell for series in table for cell in series.cells if is_length(cell)]
        in_eighths = sum(bool(re.search(r"\d ?['\"-]", cell.text)) for cell in offsets) > len(offsets) / 2
        x = self._stations(stations, in_eighths=in_eighths)
        for k in np.flatnonzero(np.diff(x) * np.sign(x[-1] - x[0]) <= 0)[:1] + 1:
            fix = "Put them in order, once each. For a list of points, head the columns x, y and z."
            lengths.refuse(stations.cells[k], "This station is repeated or out of order.", fix)
        order = np.argsort(x)
        lines = read_lines(table, order, lengths, self.notes)
        sections = half_sections(
            lines, self._sign(heights_run_down(lines)), lengths, self.notes, fair=self.options.fair
        )
        if not sections.size:
            raise refusal(
                "The table has no waterlines or named lines.", "Check its headings.", file=lengths.name
            )
        given = np.isfinite(sections).all(axis=(1, 2))
        x, sections = x[order][given], sections[given]
        if in_eighths and len(x) > 1 and all(map(is_plain, stations.cells)) and stations.scale is None:
            x = self._feet_or_inches(x, 2 * float(sections[:, :, 0].max()))
        return self._lofted(x, sections)

    def from_points(self, table: layout.PointColumns) -> Mesh:
        lengths = self.lengths
        for cell in (*table.stations.cells, *table.breadths.cells, *table.heights.cells):
            if is_blank(cell):
                lengths.refuse(
                    cell, "A point needs a station, a half-breadth and a height.", "Fill in the cell."
                )
        x = self._stations(table.stations)
        y, z = (
            np.array([lengths.meters(c, s.scale) for c in s.cells]) for s in (table.breadths, table.heights)
        )
        lengths.check()
        stations, which, counts = np.unique(x, return_inverse=True, return_counts=True)
        self._check_size(len(x), int(counts.max()))
        self._need_two(stations)
        points = np.column_stack([y * self.options.turn[1, 1], z * self._sign(None)])
        both_sides = y.min() < 0 < y.max()
        points[:, 0] = points[:, 0] if both_sides else abs(y)
        parts = int(np.clip(40 // counts.max(), 1, 6)) if self.options.fair else 1
        levels, knuckles = np.unique(z), np.array(table.knuckles)
        is_grid = len(levels) > 3 and len(levels) * len(stations) == len(z) == len({*zip(x, z, strict=True)})
        on_waterlines = is_grid and np.allclose(np.diff(levels), levels[1] - levels[0])
        join = faired_waterlines if on_waterlines else faired_section
        sections = []
        for rows in np.split(np.argsort(which, kind="stable"), np.cumsum(counts)[:-1]):
            (y0, z0), (y1, z1) = points[rows[[0, -1]]]
            rows = rows[::-1] if (z0, y0) > (z1, y1) else rows
            sections.append(join(points[rows], knuckles[rows], parts))
        if both_sides or self._is_demihull(sections):
            return loft_sections(stations.tolist(), sections)
        if np.ptp(counts) == 0:
            return self._lofted(stations, np.array(sections))
        self.notes.append(
            "The stations have different numbers of points, so they are joined by straight lines."
        )
        return loft_sections(stations.tolist(), [np.concatenate([s, s[::-1] * [-1, 1]]) for s in sections])

    def _is_demihull(self, sections: list[Floats]) -> bool:
        """Whether the fullest section goes down one side of a hull and up the other, off the centerline."""
        section = max(sections, key=lambda points: float(np.ptp(points, axis=0).prod()))
        clear = min(points[:, 0].min() for points in sections) > 0
        both_ends_high = section[[0, -1], 1].min() - section[:, 1].min() > 0.3 * np.ptp(section[:, 1])
        return bool(clear and (both_ends_high or (section[0] == section[-1]).all()))

    def _stations(self, stations: layout.Stations, *, in_eighths: bool = False) -> Floats:
        """Distances aft."""
        options = self.options
        scale = options.station_spacing or unit_length(options.station_units or "") or stations.scale
        if scale is None and self.lengths.scale is None and in_eighths:
            scale = FOOT
        x = np.array([self.lengths.meters(cell, scale) for cell in stations.cells])
        numbers = np.unique(x) / (scale or self.lengths.scale or 1)
        if scale is None and len(numbers) in (11, 21) and np.allclose(numbers, np.arange(len(numbers))):
            self.notes.append(
                f"Stations 0 to {len(numbers) - 1} are taken as distances. "
                "If they are numbers, give `station_spacing`."
            )
        return np.asarray(x * options.turn[0, 0] + 0.0)

    def _feet_or_inches(self, x: Floats, beam: float) -> Floats:
        """Beside feet-inches-eighths, plain stations are in feet on some plans and in inches on others."""
        options = self.options
        if options.station_spacing or options.station_units or self.lengths.scale not in (None, FOOT):
            return x
        if np.ptp(x) > _TOO_SLENDER * beam and options.hull_spacing is None:
            self.notes.append(
                f"The stations are taken as inches: in feet the hull would be {np.ptp(x) / FOOT:.0f} ft long "
                f"and {beam / FOOT:.1f} ft wide. Give `station_units` to say otherwise."
            )
            return x * METERS["in"] / FOOT
        self.notes.append("The stations are taken as feet. Give `station_units` to say otherwise.")
        return x

    def _sign(self, runs_down: bool | None) -> int:
        if runs_down and self.options.up is None:
            self.notes.append("The table's heights run downward, so the hull lies below z = 0.")
        if runs_down is not None and self.options.up is None:
            self.options = replace(self.options, up="-z" if runs_down else "+z")
        sign = int(self.options.turn[2, 2])
        if runs_down is not None and runs_down != (sign < 0):
            way, axis = ("downward", "-z") if runs_down else ("upward", "+z")
            message = f"The table's heights run {way}, as its sheer and keel show."
            raise refusal(
                message, f"Give `up: {axis}`.", file=self.lengths.name, key="up", typed=self.options.up
            )
        return sign

    def _lofted(self, x: Floats, sections: Floats) -> Mesh:
        self._need_two(x)
        parts = int(np.clip(_SPANS_ALONG // (len(x) - 1), 1, 8)) if self.options.fair and len(x) > 2 else 1
        return loft_halves(faired_lengthwise(x, sections, parts))

    def _need_two(self, stations: Floats) -> None:
        if len(stations) < 2:
            raise refusal(
                "The table has fewer than two stations.", "Give the whole hull.", file=self.lengths.name
            )

    def _check_size(self, points: int, in_a_section: int) -> None:
        if points > _MOST_POINTS or in_a_section > _MOST_IN_A_SECTION:
            message = (
                f"The table has over {_MOST_POINTS:,} offsets, or over {_MOST_IN_A_SECTION:,} at one station."
            )
            raise refusal(message, "Thin it out, or export a mesh.", file=self.lengths.name)
