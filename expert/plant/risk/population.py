"""Where people are, how they are sheltered and when they are present, as arrays."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse

from expert.physics.arrays import Array
from expert.plant.risk.polar import Indices, Singles, corners, distances
from expert.plant.risk.runs import expanded
from expert.plant.study.model import PERIODS, Outline, People, Study

#: Points that stand for an area or a line in sums, and the fewer that serve to judge overlaps.
FINE, COARSE = 600, 24
#: Within this many spacings of a source, an area's points are too far apart, and its outline is used instead.
_NEAR = 6
#: So many points do for an area that lies more than `_DISTANT` of their spacings from the source.
_SPARSE, _DISTANT = 100, 30


class Channel(NamedTuple):
    """One way of being exposed: a row of the shapes' lethality, and how long it takes to leave."""

    row: int
    evacuation_time: float


OPEN_AIR = Channel(0, math.inf)


@dataclass(frozen=True, eq=False)
class Area:
    corner: Array
    polygon: shapely.Polygon
    spacing: float


class Shares(NamedTuple):
    """`matrix[row, cell]`: the share of the row's `group` in each cell about a source. A group may have two rows."""

    group: Indices
    matrix: sparse.csr_array


def relative(points: Array | Outline, origin: Array) -> Array:
    """To the micrometre, so that moving the whole site changes no digit."""
    return np.round(np.asarray(points, dtype=float) - origin, 6) + 0.0


def along_line(line: Array, count: int) -> Array:
    reached = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    at = (np.arange(count) + 0.5) / count * reached[-1]
    return np.column_stack([np.interp(at, reached, line[:, 0]), np.interp(at, reached, line[:, 1])])


def places_of(people: People, count: int) -> Array:
    """About `count` points at which they are equally likely to be."""
    if people.position is not None:
        return np.array([people.position], dtype=float)
    corner = np.min(people.outline or people.route, axis=0)
    local = relative(people.outline or people.route, corner)
    if people.route:
        return np.asarray(corner + along_line(local, count))
    polygon, size = shapely.Polygon(local), local.max(axis=0)
    spacing = max(math.sqrt(polygon.area / count), math.sqrt(size.prod() / 1e6))
    cells = np.maximum(np.rint(size / spacing), 1).astype(int)
    x, y = np.meshgrid(*((np.arange(number) + 0.5) / number * side for number, side in zip(cells, size, strict=True)))
    inside = shapely.contains_xy(polygon, x, y)
    found = np.column_stack([x[inside], y[inside]]) if inside.any() else polygon.representative_point().coords
    return np.asarray(corner + np.asarray(found))


class Population:
    """A state is a period with the crews that are on site. The rarer crews are taken to come when the others are in."""

    def __init__(self, study: Study) -> None:
        self.groups = study.people
        levels = sorted({people.occupancy for people in self.groups if people.occupancy > 0} | {1.0})
        self.periods: Indices = np.tile(np.arange(len(PERIODS)), len(levels))
        #: The share of its period that each state takes.
        self.shares: Array = np.repeat(np.diff([0.0, *levels]), len(PERIODS))
        outdoors = -1 if study.knowledge.number("heat_harm.clothed_share") != 1 else 0
        rows = [
            (outdoors, 1 + study.buildings.index(p.building) if p.building in study.buildings else outdoors)
            for p in self.groups
        ]
        pairs = [
            [Channel(row, math.inf if people.evacuation_time is None else people.evacuation_time) for row in both]
            for people, both in zip(self.groups, rows, strict=True)
        ]
        self.channels = (OPEN_AIR, *sorted({channel for pair in pairs for channel in pair} - {OPEN_AIR}))
        #: `[group, channel, state]` people, without and with their vulnerability.
        self.heads: Array = np.zeros((len(self.groups), len(self.channels), self.periods.size))
        for index, (people, (out, inside)) in enumerate(zip(self.groups, pairs, strict=True)):
            count = np.take(people.count, self.periods) * (np.repeat(levels, len(PERIODS)) <= people.occupancy)
            indoors = np.take(people.indoors, self.periods)
            self.heads[index, self.channels.index(out)] += count * (1 - indoors)
            self.heads[index, self.channels.index(inside)] += count * indoors
        self.exposed: Array = self.heads * np.array([people.vulnerability for people in self.groups])[:, None, None]
        self.time: Array = study.weather.shares.sum(axis=(1, 2))[self.periods] * self.shares
        places = [places_of(people, FINE) for people in self.groups]
        both = places + [places_of(people, _SPARSE if people.outline else 1) for people in self.groups]
        self._points = np.concatenate([np.empty((0, 2)), *both])
        #: `[whether distant, group]`
        self._counts: Indices = np.array([len(points) for points in both], dtype=np.intp).reshape(2, -1)
        self._first: Indices = self._counts.cumsum().reshape(2, -1) - self._counts
        self._areas = {index: _area(people) for index, people in enumerate(self.groups) if people.outline}
        extents = [np.array(people.outline or points) for people, points in zip(self.groups, places, strict=True)]
        self._boxes = np.array([[*each.min(axis=0), *each.max(axis=0)] for each in extents]).reshape(-1, 4)
        spacing = np.array([self._areas[at].spacing if at in self._areas else 0 for at in range(len(places))])
        self._near = _NEAR * spacing
        self._distant = np.where(spacing, _DISTANT * math.sqrt(FINE / _SPARSE) * spacing, math.inf)
        everyone = np.concatenate([self.exposed, self.heads.sum(axis=1, keepdims=True)], axis=1)
        self._columns = everyone.reshape(len(places), math.prod(everyone.shape[1:])).astype(np.float32)

    def about(self, origin: Array, radii: Array, directions: int) -> Shares:
        gap = np.hypot(*np.maximum(np.maximum(self._boxes[:, :2] - origin, origin - self._boxes[:, 2:]), 0).T)
        groups = (gap < radii[-1] + 1).nonzero()[0]
        listed = (gap > self._distant)[groups].astype(np.intp), groups
        row, point = expanded(self._first[listed], self._counts[listed])
        offsets = relative(self._points.take(point, axis=0), origin)
        inside, cells, weights = corners(offsets, radii, directions)
        weights /= self._counts[listed].astype(np.float32)[row[inside], None]
        first = row[inside].searchsorted(np.arange(groups.size + 1))
        near = (gap[groups] < self._near[groups]).nonzero()[0]
        parts = [(weights.ravel(), cells.ravel())]
        for at in near.tolist():
            area, own = self._areas[groups[at]], slice(first[at], first[at + 1])
            weights[own] *= _far(distances(offsets[inside[own]]), area)[:, None]
            parts.append(_near_cells(area, origin, radii, directions))
        bounds = np.concatenate([4 * first[:-1], np.cumsum([part.size for part, _ in parts])]).astype(np.int32)
        values, columns = (np.concatenate(part) for part in zip(*parts, strict=True))
        matrix = sparse.csr_array((values, columns, bounds), (bounds.size - 1, radii.size * directions))
        return Shares(np.concatenate([groups, groups[near]]), matrix)

    def on_cells(self, shares: Shares) -> Singles:
        """`[cell, channel * state]` people with their vulnerability, and in one more channel all the heads."""
        return np.asarray(shares.matrix.T @ self._columns[shares.group])


def _area(people: People) -> Area:
    corner = np.min(people.outline, axis=0)
    polygon = shapely.Polygon(relative(people.outline, corner))
    return Area(corner, polygon, math.sqrt(polygon.area / FINE))


def _far(distance: Array, area: Area) -> Array:
    """How much of the people at this distance the points carry. The outline carries the rest."""
    return np.asarray(np.clip(2 * distance / (_NEAR * area.spacing) - 1, 0, 1))


def _near_cells(area: Area, origin: Array, radii: Array, directions: int) -> tuple[Singles, NDArray[np.int32]]:
    count = min(int(np.searchsorted(radii, _NEAR * area.spacing)), radii.size - 1)
    inner, own, outer = np.concatenate([[0.0], radii[: count - 1]]), radii[:count], radii[1 : count + 1]
    ground = (outer - inner) / 2 * (inner + own + outer) / 3 * 2 * math.pi / directions
    # Two rays to a cell, off its middle, so that none runs along the side of a rectangle.
    rays = (np.arange(directions)[:, None] + [-0.25, 0.25]) * 2 * math.pi / directions
    x, y = relative(origin, area.corner)
    shapely.prepare(area.polygon)
    inside = shapely.contains_xy(
        area.polygon, x + own[:, None, None] * np.cos(rays), y + own[:, None, None] * np.sin(rays)
    )
    shares = (inside.mean(axis=-1) * (ground * (1 - _far(own, area)) / area.polygon.area)[:, None]).ravel()
    cells = np.nonzero(shares)[0]
    return shares[cells].astype(np.float32), cells.astype(np.int32)
