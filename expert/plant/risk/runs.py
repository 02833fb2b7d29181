"""Many short arrays laid end to end, so that one NumPy call serves them all."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from expert.physics.arrays import Array
from expert.plant.risk.polar import Indices

#: Tables lie this many metres apart, which no effect reaches, and each falls to nil within `_EDGE` of its ends.
_SPAN, _EDGE = 2.0**19, 2.0**-22
_NIL = np.zeros(1)


def expanded(first: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """For runs of `counts` positions from `first`: the run of each position, and the position."""
    run = np.arange(counts.size).repeat(counts)
    return run, np.arange(run.size) + (first - counts.cumsum() + counts).repeat(counts)


def run_starts(keys: Indices) -> Indices:
    """Where each run of equal keys begins."""
    begins = np.ones(keys.size, dtype=bool)
    np.not_equal(keys[1:], keys[:-1], out=begins[1:])
    return begins.nonzero()[0]


def summed_by(index: Indices, values: Array, length: int = 0) -> Array:
    return np.bincount(index, values, length).astype(float, copy=False)


def add_at(totals: Array, at: Indices, values: Array) -> None:
    """NumPy's quick path wants one and the same dtype object, which what was pickled does not have."""
    np.add.at(totals, at, values.view(totals.dtype))


def keyed(table: Indices, distance: Array) -> Array:
    """Keys that rise with the table, and within it with the distance."""
    return np.asarray(table * _SPAN + distance)


class Stack:
    """Several tables' distances in one rising line, for one call of `np.interp`. Each is nil outside its nodes."""

    def __init__(self, distances: Sequence[Array]) -> None:
        sizes = np.array([line.size + 2 for line in distances])
        ends = sizes.cumsum()
        #: Where each table's two nil nodes are, and whose each node is.
        self.first, self.last, self.table = ends - sizes, ends - 1, np.arange(sizes.size).repeat(sizes)
        self.nodes = nodes = self.joined(distances)
        nodes[self.first], nodes[self.last] = nodes[self.first + 1] - _EDGE, nodes[self.last - 1] + _EDGE
        self._keys = keyed(self.table, nodes)

    @staticmethod
    def joined(lines: Sequence[Array]) -> Array:
        parts: list[Array] = [_NIL] * (3 * len(lines))
        parts[1::3] = lines
        return np.concatenate(parts)

    def read(self, line: Array, table: Indices, distance: Array) -> Array:
        """From a line that was `joined`."""
        return np.interp(keyed(table, distance), self._keys, line)

    def farthest(self, holds: NDArray[np.bool_]) -> Array:
        """For each table, the node after the last at which something holds, or 0 where it never does."""
        return np.asarray(np.maximum.reduceat(self.nodes[1:] * holds[:-1], self.first))
