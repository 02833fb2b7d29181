"""Rings and directions about a source.

A footprint is `[ring, angle]` in single precision. Its angles run from the axis to the opposite direction, and each
value stands for its whole cell.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from expert.physics.arrays import Array

Indices = NDArray[np.signedinteger[Any]]
Singles = NDArray[np.float32]

#: So many burning clouds of a source get rings of their own, these shares of a step short of their tips.
_TIPS, _BEFORE_A_TIP = 6, np.array([[-1e-3], [0.12], [0.45]])


@dataclass(frozen=True, eq=False)
class Compass:
    """Direction k points 2πk/`directions` from east towards north."""

    directions: int
    angles: Array
    edges: Array
    #: `[angle, direction]`: the two axes from which that direction lies at this angle, and the weight of each.
    left: Indices
    right: Indices
    sides: Singles

    def turning(self, roses: Array) -> Singles:
        """`[layer * angle, direction]`, which turns a footprint to each axis with the chance `roses[layer, axis]`."""
        single = roses.astype(np.float32)
        both = (single.take(self.left, axis=1) + single.take(self.right, axis=1)) * self.sides
        return both.reshape(-1, self.directions)


@cache
def compass_of(directions: int) -> Compass:
    whole, half, step = np.arange(directions), np.arange(directions // 2 + 1), 2 * math.pi / directions
    edges = np.clip((np.arange(half.size + 1) - 0.5) * step, 0, math.pi)
    sides = np.where((half == 0) | (half == half[-1]), 0.5, 1.0).astype(np.float32)[:, None]
    left, right = (whole - half[:, None]) % directions, (whole + half[:, None]) % directions
    return Compass(directions, half * step, edges, left, right, sides)


def by_direction(weight: float | Array, directions: int) -> float | Array:
    if not isinstance(weight, np.ndarray):
        return weight
    return np.interp(np.arange(directions) / directions, np.arange(weight.size) / weight.size, weight, period=1)


def ring_radii(reach: float, step: float, growth: float) -> Array:
    """From 0 to past the reach, `step + growth · radius` apart."""
    count = math.ceil(math.log1p(reach * growth / step) / math.log1p(growth)) + 2
    return np.asarray(step / growth * np.expm1(np.arange(count) * math.log1p(growth)))


def with_tips(radii: Array, tips: Iterable[float]) -> Array:
    """More rings where the farthest burning clouds end: one may make most of the risk there, which falls steeply."""
    farthest = np.array(sorted({tip for tip in tips if tip > 0})[-_TIPS:])
    outer = radii.searchsorted(farthest)
    return np.union1d(radii, (farthest - _BEFORE_A_TIP * (radii[outer] - radii[outer - 1])).clip(0.0))


def rings_within(radii: Array, reach: Array) -> Indices:
    """How many of the rings it takes to pass each reach; none for a reach that ends before them."""
    passed = radii.searchsorted(reach)
    return np.asarray(np.minimum(passed + (passed > 0), radii.size))


def corners(offsets: Array, radii: Array, directions: int) -> tuple[Indices, NDArray[np.int32], Singles]:
    """Bilinear weights: which of `offsets[point, xy]` lie within the rings, and their `[point, 4]` cells and weights.

    A cell is `ring * directions + direction`.
    """
    distance = distances(offsets)
    inside = np.nonzero(distance < radii[-1])[0]
    distance = distance[inside]
    ring = np.searchsorted(radii, distance, side="right") - 1
    outward = (distance - radii[ring]) / (radii[ring + 1] - radii[ring])
    turn = np.arctan2(offsets[inside, 1], offsets[inside, 0]) * (directions / (2 * math.pi)) + directions
    before = turn.astype(np.intp)
    onward, wrapped = turn - before, np.arange(2 * directions) % directions
    first, second = ring * directions + wrapped[before], ring * directions + wrapped[before + 1]
    cells, weights = np.empty((ring.size, 4), np.int32), np.empty((ring.size, 4), np.float32)
    cells[:, 0], cells[:, 1], cells[:, 2], cells[:, 3] = first, second, first + directions, second + directions
    inward, back = 1 - outward, 1 - onward
    weights[:, 0], weights[:, 1] = inward * back, inward * onward
    weights[:, 2], weights[:, 3] = outward * back, outward * onward
    return inside, cells, weights


def reader(cells: NDArray[np.int32], weights: Array, first: Indices, width: int) -> sparse.csr_array:
    """`[row, cell]` from `corners`, where the points of a row begin at `first[row]`."""
    return sparse.csr_array((weights.ravel(), cells.ravel(), (4 * first).astype(np.int32)), (first.size - 1, width))


def distances(offsets: Array) -> Array:
    return np.asarray(np.sqrt(offsets[:, 0] ** 2 + offsets[:, 1] ** 2))
