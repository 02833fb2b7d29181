"""Shapes' chances of death on rings, many at a time. `row` is that of the lethality, and -1 is outdoors and clothed."""

from collections.abc import Sequence
from statistics import NormalDist
from typing import Any

import numpy as np
from scipy.special import ndtr

from expert.physics.arrays import Array
from expert.plant.effects.model import Patch, Plume, Profile, Round, Sector, Shape
from expert.plant.risk.arcs import Outlines
from expert.plant.risk.polar import Compass, Indices, Singles
from expert.plant.risk.runs import Stack, expanded

#: A plume can be narrower than a cell, so each cell is the mean of this many rays.
_PLUME_RAYS = 4
#: Probits are stacked with this added, so that nobody dies where a table is nil.
_LIFT = 100.0


def is_even(shape: Shape) -> bool:
    """Whether it is the same in all directions."""
    return isinstance(shape, Round) and not shape.shift


def step_profile(radius: float) -> Profile:
    """1 out to the radius, and 0 beyond."""
    return Profile(np.array([0.0, radius, radius + 1e-6]), np.array([[1.0, 1.0, 0.0] if radius > 0 else [0.0] * 3]))


class Shapes:
    def __init__(self, shapes: Sequence[Shape]) -> None:
        self.count = len(shapes)
        places: dict[type, list[int]] = {}
        for index, shape in enumerate(shapes):
            places.setdefault(type(shape), []).append(index)
        self._sorts = [(np.array(own), _SORTS[sort]([shapes[at] for at in own])) for sort, own in places.items()]

    def reach(self, row: int, least: float) -> Array:
        """For each, the distance from the origin beyond which the chance of death stays below `least`."""
        reach = np.zeros(self.count)
        for own, sort in self._sorts:
            reach[own] = sort.reach(row, least)
        return reach

    def tips(self) -> Array:
        """For each, how far out the flame of a drifting cloud ends. 0 for any other."""
        tips = np.zeros(self.count)
        for own, sort in self._sorts:
            if isinstance(sort, _Patches):
                tips[own] = sort.outlines.reach
            elif isinstance(sort, _Rounds):
                tips[own] = sort.reach(0, 1.0) * (sort.shift > 0)
        return tips

    def footprints(self, row: int, radii: Array, rings: Indices, compass: Compass) -> tuple[Singles, Indices]:
        """`[ring, angle]` with so many `rings` of each shape, and where those of each begin."""
        values, first, done = np.empty((rings.sum(), compass.angles.size), np.float32), np.zeros_like(rings), 0
        for own, sort in self._sorts:
            counts = rings[own]
            shape, ring = expanded(np.zeros_like(counts), counts)
            if ring.size:
                first[own] = done + counts.cumsum() - counts
                values[done : done + ring.size] = sort.paint(row, shape, radii[ring], compass)
                done += ring.size
        return values, first


class _Profiles:
    def __init__(self, profiles: Sequence[Profile]) -> None:
        self.profiles, self.stack = profiles, Stack([profile.distance for profile in profiles])
        self._lines: dict[int, Array] = {}

    def line(self, row: int) -> Array:
        if row not in self._lines:
            self._lines[row] = self.stack.joined(
                [p.clothed if row < 0 and p.clothed is not None else p.lethality[max(row, 0)] for p in self.profiles]
            )
        return self._lines[row]

    def reach(self, row: int, least: float) -> Array:
        return self.stack.farthest(self.line(row) >= least)

    def read(self, row: int, profile: Indices, distance: Array) -> Singles:
        return self.stack.read(self.line(row), profile, distance).astype(np.float32)


class _Rounds:
    def __init__(self, shapes: Sequence[Round]) -> None:
        self.profiles, self.shift = _Profiles([s.profile for s in shapes]), np.array([s.shift for s in shapes])

    def reach(self, row: int, least: float) -> Array:
        reach = self.profiles.reach(row, least)
        return np.asarray(reach + np.abs(self.shift) * (reach > 0))

    def paint(self, row: int, shape: Indices, radius: Array, compass: Compass) -> Singles:
        values = self.profiles.read(row, shape, radius)[:, None].repeat(compass.angles.size, axis=1)
        if (moved := self.shift[shape].nonzero()[0]).size:
            shape, radius, shift = shape[moved], radius[moved], self.shift[shape[moved]]
            # By angle first, since interpolation is quicker along a smooth run of distances.
            apart = np.sqrt((radius - shift) ** 2 + (2 - 2 * np.cos(compass.angles))[:, None] * (shift * radius))
            values[moved] = self.profiles.read(row, shape, apart).T
        return values


class _Sectors:
    def __init__(self, shapes: Sequence[Sector]) -> None:
        self.profiles = _Profiles([side for shape in shapes for side in (shape.inside, shape.outside)])
        self.half_angle = np.array([shape.half_angle for shape in shapes])

    def reach(self, row: int, least: float) -> Array:
        return np.asarray(self.profiles.reach(row, least).reshape(-1, 2).max(axis=1))

    def paint(self, row: int, shape: Indices, radius: Array, compass: Compass) -> Singles:
        inside, outside = (self.profiles.read(row, 2 * shape + side, radius)[:, None] for side in (0, 1))
        covered = (self.half_angle[:, None] - compass.edges[:-1]) / (compass.edges[1:] - compass.edges[:-1])
        return np.asarray(outside + (inside - outside) * covered.clip(0, 1).astype(np.float32)[shape])


class _Patches:
    def __init__(self, shapes: Sequence[Patch]) -> None:
        self.outlines = Outlines([shape.x for shape in shapes], [shape.half_width for shape in shapes])
        self.lethality = np.array([shape.lethality for shape in shapes])

    def reach(self, row: int, least: float) -> Array:
        return np.asarray(self.outlines.reach * (self.lethality[:, max(row, 0)] >= least))

    def paint(self, row: int, shape: Indices, radius: Array, compass: Compass) -> Singles:
        lethality = self.lethality[:, max(row, 0)].astype(np.float32)[shape, None]
        return np.asarray(self.outlines.covered(shape, radius, compass) * lethality)


class _Plumes:
    def __init__(self, shapes: Sequence[Plume]) -> None:
        self.shapes, self.stack = shapes, Stack([shape.x for shape in shapes])
        self.core, self.sigma = (
            self.stack.joined([s.core for s in shapes]),
            self.stack.joined([s.sigma for s in shapes]),
        )
        self.slope = np.array([shape.slope for shape in shapes])

    def _probit(self, row: int) -> Array:
        return self.stack.joined([shape.probit[max(row, 0)] + _LIFT for shape in self.shapes])

    def _width(self, excess: Array) -> Array:
        """How far to the side the probit has fallen by this much."""
        return np.asarray(self.core + self.sigma * np.sqrt(2 * np.maximum(excess, 0) / self.slope[self.stack.table]))

    def reach(self, row: int, least: float) -> Array:
        excess = self._probit(row) - (_LIFT + 5 + NormalDist().inv_cdf(least))
        lethal = np.convolve(excess > 0, np.ones(3), "same") > 0
        return np.asarray(
            np.maximum.reduceat(np.hypot(self.stack.nodes, self._width(excess)) * lethal, self.stack.first)
        )

    def paint(self, row: int, shape: Indices, radius: Array, compass: Compass) -> Singles:
        stack, probit, edges = self.stack, self._probit(row), compass.edges
        # Below a probit of -1, fewer than one in a thousand million die.
        width = stack.read(self._width(probit + (1 - _LIFT)), shape, np.cos(edges)[:, None] * radius)
        within = np.sin(edges)[:, None] * radius < width
        angle, ring = (within[:-1] | within[1:]).nonzero()
        rays = edges[:-1] + (edges[1:] - edges[:-1]) * (np.arange(_PLUME_RAYS)[:, None] + 0.5) / _PLUME_RAYS
        plume, out = shape[ring], radius[ring]
        x, y = np.cos(rays).take(angle, axis=1) * out, np.sin(rays).take(angle, axis=1) * out
        across = stack.read(self.core + 1j * self.sigma, plume, x)
        aside = np.maximum(y - across.real, 0) / np.maximum(across.imag, 1e-6)
        chance = ndtr(stack.read(probit, plume, x) - (self.slope / 2)[plume] * aside**2 - (_LIFT + 5)).mean(axis=0)
        values = np.zeros((shape.size, compass.angles.size), dtype=np.float32)
        values[ring, angle] = chance * np.array([each.scale[max(row, 0)] for each in self.shapes])[plume]
        return values


_SORTS: dict[type, Any] = {Round: _Rounds, Sector: _Sectors, Patch: _Patches, Plume: _Plumes}
