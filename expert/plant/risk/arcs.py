"""The share of each ring's cells that lies within an outline, from the angles at which the outline crosses the ring."""

import math
from collections.abc import Sequence

import numpy as np

from expert.physics.arrays import Array
from expert.plant.risk.polar import Compass, Indices, Singles
from expert.plant.risk.runs import Stack, expanded, keyed

#: Shares are multiples of one over this, so that those of two crossings cancel exactly.
_GRAIN = 2.0**20


class Outlines:
    """Each runs from the axis at its first `x`, along `half_width`, to the axis at its last.

    Every side is cut where it comes nearest to the origin, so that each piece crosses a ring once at most.
    """

    def __init__(self, x: Sequence[Array], half_width: Sequence[Array]) -> None:
        stack = Stack(x)
        corner = stack.nodes + 1j * stack.joined(half_width)
        corner[stack.first], corner[stack.last] = corner[stack.first + 1].real, corner[stack.last - 1].real
        side, radius = np.diff(corner, append=0.0), np.abs(corner)
        side[stack.last] = 0.0
        length = np.abs(side)
        self._heading = side / (length + 1e-300)
        start = corner * self._heading.conj()
        self._aside = start.imag
        nearest = np.where(start.real + length <= 0, np.append(radius[1:], 0.0), np.abs(self._aside))
        ends = np.column_stack([radius, np.where(start.real >= 0, radius, nearest)])
        self._keys = keyed(stack.table[:, None], ends).ravel()
        self._first, self._last = 2 * stack.first, 2 * stack.last
        self._starts_behind, self._ends_behind = corner[stack.first].real < 0, corner[stack.last].real < 0
        #: For each, the greatest distance from the origin.
        self.reach: Array = np.maximum.reduceat(radius, stack.first)

    def covered(self, outline: Indices, radius: Array, compass: Compass) -> Singles:
        """`[ring, angle]`, for rings that rise in their outline and then in their radius.

        An outward crossing covers its ring from the axis to its own angle, and an inward one takes that away.
        """
        passed, rings = keyed(outline, radius).searchsorted(self._keys), np.arange(radius.size)
        crossed = np.diff(passed)
        crossed[self._last[:-1] + 1] = 0
        piece, ring = expanded(np.minimum(passed[:-1], passed[1:]), np.abs(crossed))
        side, outward = piece // 2, np.sign(crossed)[piece]
        aside = self._aside[side]
        along = np.sqrt(np.maximum(radius[ring] ** 2 - aside**2, 0.0)) * outward
        place = (along + 1j * aside) * self._heading[side]
        angle, edges = np.arctan2(np.abs(place.imag), place.real), compass.edges
        cell = (angle * (compass.directions / (2 * math.pi)) + 0.5).astype(np.intp)
        share = np.rint((angle - edges[cell]) / np.diff(edges)[cell] * _GRAIN) / _GRAIN * outward
        at = ring * edges.size + cell
        summed = np.bincount(np.append(at, at + 1), np.append(outward - share, share), radius.size * edges.size)
        upto = summed.astype(np.float32).reshape(-1, edges.size)
        upto[:, -1] += rings < (passed[self._first] * self._starts_behind)[outline]
        upto[:, -1] -= rings < (passed[self._last] * self._ends_behind)[outline]
        return np.asarray((upto @ np.tri(edges.size, edges.size - 1, -1, np.float32)).clip(0, 1))
