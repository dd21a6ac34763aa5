"""Many transverse sections of a mesh at once, for breadths and areas at any height."""

import numpy as np

from submittal.hull.mesh import Floats, Ints, Mesh, runs


class Stations:
    """The segments in which stations, in ascending order, cut a closed mesh."""

    def __init__(self, mesh: Mesh, x: Floats) -> None:
        self.count = len(x)
        fore, aft = mesh.bounds[:, 0]
        inset = 1e-9 * (aft - fore)
        x = x.clip(fore + inset, aft - inset)
        along = mesh.triangles[:, :, 0]
        first, last = (x.searchsorted(end, side="right") for end in (along.min(axis=1), along.max(axis=1)))
        face, place = runs(last - first)
        self.station = first[face] + place
        corners, height = mesh.triangles[face], along[face] - x[self.station, None]
        ahead, row = height < 0, np.arange(len(face))
        after = np.roll(ahead, -1, axis=1)
        ends = []
        for side in ((~ahead & after).argmax(axis=1), (ahead & ~after).argmax(axis=1)):
            h0, h1 = height[row, side], height[row, (side + 1) % 3]
            start, end = corners[row, side], corners[row, (side + 1) % 3]
            ends.append((start + (h0 / (h0 - h1))[:, None] * (end - start))[:, 1:].T)
        (self.y0, self.z0), (self.y1, self.z1) = ends
        rise = self.z1 - self.z0
        self.flare = (self.y1 - self.y0) / np.where(abs(rise) > 1e-14, rise, np.inf)

    def _offsets(self, z: Floats) -> Floats:
        return np.asarray(self.y0 + (z - self.z0) * self.flare)

    def crossings(self, heights: Floats) -> tuple[Ints, Floats]:
        """Each point at which a section crosses its station's height: the station, and the offset."""
        z = heights[self.station]
        crossing = (self.z0 < z) != (self.z1 < z)
        return self.station[crossing], self._offsets(z)[crossing]

    def sides_at(self, heights: Floats) -> Floats:
        """(2, station): the least and greatest offset at each station's height; infinite where there is no hull."""
        station, y = self.crossings(heights)
        sides = np.array([[np.inf], [-np.inf]]).repeat(self.count, axis=1)
        np.minimum.at(sides[0], station, y)
        np.maximum.at(sides[1], station, y)
        return sides

    def below(self, heights: Floats) -> tuple[Floats, Floats]:
        """The area of each section below its height, and the moment of that area about the baseline."""
        z = heights[self.station]
        z0, z1 = np.minimum(self.z0, z), np.minimum(self.z1, z)
        y0, y1 = self._offsets(z0), self._offsets(z1)
        area = (z1 - z0) * (y0 + y1) / 2
        moment = (z1 - z0) * (y0 * (2 * z0 + z1) + y1 * (z0 + 2 * z1)) / 6
        areas, moments = (
            np.bincount(self.station, each, self.count).astype(float) for each in (area, moment)
        )
        return areas, moments
