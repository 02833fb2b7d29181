"""How often each item is drawn in, and by whom, generation by generation.

Neighbours fail independently under one accident. A chain never returns to an item that it has passed, and an item that
has failed in an earlier generation of the same accident does not fail again. This is exact for two generations; from
the third on, branches that share an ancestor are taken as independent.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from expert.files.language import tr
from expert.physics.arrays import Array
from expert.plant.domino.network import Network
from expert.plant.risk.polar import Indices
from expert.plant.risk.runs import add_at, expanded, run_starts, summed_by
from expert.plant.workers import Workers

_LINKS_IN_A_BATCH, _EVENTS_IN_A_BATCH, _MOST_TASKS, _ENTRIES_AT_ONCE = 2000, 200, 8, 500
#: With more steps than this, a copy for each worker would take too much memory, and chains are followed in one process.
_MOST_COPIED = 5e6
#: Logarithms of chances lie between minus this and 0, so rows this far apart never mix.
_ROW_SPAN = 1000.0
_NEARLY_ONE = 1 - 1e-15


@dataclass(frozen=True, eq=False)
class Chains:
    #: `[owner, entry]`: how often the one is the direct cause of the other.
    caused: sparse.csr_array
    #: By event: the expected number of items that it draws in when it happens by itself.
    spread: Array
    #: At most the frequency of the escalations that the cut-off left out.
    dropped: float


class _Onward:
    """Steps from an entry to an item that it fails, the likeliest first, so that a cut-off keeps the start of a row.

    `ways[step, entry]` shares each step out among its item's entries.
    """

    def __init__(self, network: Network) -> None:
        self.owners, self.item, self.cut_off = network.salt.size, network.item, network.cut_off
        firsts = range(0, max(self.item.size, 1), _ENTRIES_AT_ONCE)
        columns = list(zip(*(self._steps(network, first) for first in firsts), strict=True))
        self.ways = sparse.vstack(columns.pop(), format="csr")
        self.keys, self.chance, self.target, self.total = (np.concatenate(columns.pop(0)) for _ in range(4))
        self.first = self.keys.searchsorted(np.arange(self.item.size + 1) * _ROW_SPAN)

    def _steps(self, network: Network, first: int) -> tuple[Array, Array, Indices, Array, sparse.csr_array]:
        """The rows of some entries. All at once, they would take several times the memory."""
        matrix = network.ends_in[first : first + _ENTRIES_AT_ONCE] @ network.sets_off
        matrix.sort_indices()
        row, target = np.arange(matrix.shape[0]).repeat(np.diff(matrix.indptr)) + first, self.item[matrix.indices]
        starts = run_starts(row * self.owners + target)
        chance, counts = np.add.reduceat(matrix.data, starts), np.diff(starts, append=matrix.nnz)
        shares = matrix.data / chance.repeat(counts), matrix.indices, np.append(starts, matrix.nnz).astype(np.int32)
        keys = row[starts] * _ROW_SPAN - np.log(chance.clip(1e-300, 1.0))
        order = np.argsort(keys, kind="stable")
        ways = sparse.csr_array(shares, (starts.size, matrix.shape[1]))[order]
        return keys[order], chance[order], target[starts[order]].astype(np.int32), matrix.sum(axis=1), ways

    def counts(self, entries: Indices, frequency: Array) -> Indices:
        """How many of each entry's steps stay above the cut-off when it is taken so often."""
        least = np.log((self.cut_off / np.maximum(frequency, 1e-300)).clip(1e-300, 2.0))
        return np.maximum(self.keys.searchsorted(entries * _ROW_SPAN - least, side="right") - self.first[entries], 0)

    def caused(self, taken: Array) -> sparse.csr_array:
        """`[owner, entry]`, from how often each step is taken."""
        steps = taken.nonzero()[0]
        owner = self.item[self.first.searchsorted(steps, side="right") - 1]
        return sparse.csr_array((taken[steps], (owner, steps)), (self.owners, taken.size)) @ self.ways


class _Accidents(NamedTuple):
    """Events that happen by themselves, with their rows of `Network.sets_off`."""

    frequency: Array
    owner: Indices
    depth: Indices
    sets_off: sparse.csr_array


class _Front(NamedTuple):
    """The last links of chains: each row's accident, entry and chance, and the items that it has passed on the way."""

    accident: Indices
    entry: Indices
    chance: Array
    passed: Indices


def follow_chains(network: Network, workers: Workers) -> Chains:
    links = np.diff(network.sets_off.indptr)
    events = np.nonzero((network.frequency > 0) & (network.depth > 0) & (links > 0))[0]
    size = max(_LINKS_IN_A_BATCH, links[events].sum() // _MOST_TASKS + 1)
    parts = np.split(events, run_starts(links[events].cumsum() // size)[1:])
    onward, title = _Onward(network), tr("Domino chains")
    if onward.chance.size > _MOST_COPIED:
        found = replace(workers, executor=None).map(title, _follow_events, (onward, network), parts, batch=1)
    else:
        found = workers.map(title, _follow, onward, [_accidents(network, part) for part in parts], batch=1)
    first, *rest = found
    spread = np.zeros(network.frequency.size)
    spread[events] = np.concatenate([part.spread for part in found])
    return Chains(sum((part.caused for part in rest), first.caused), spread, sum(part.dropped for part in found))


def _accidents(network: Network, events: Indices) -> _Accidents:
    return _Accidents(network.frequency[events], network.owner[events], network.depth[events], network.sets_off[events])


def _follow_events(context: tuple[_Onward, Network], events: Indices) -> Chains:
    return _follow(context[0], _accidents(context[1], events))


def _follow(onward: _Onward, accidents: _Accidents) -> Chains:
    links, count = accidents.sets_off.tocoo(), accidents.frequency.size
    frequency = accidents.frequency[links.row] * links.data
    kept = frequency >= onward.cut_off
    accident, entry, chance = links.row[kept].astype(np.intp), links.col[kept].astype(np.intp), links.data[kept]
    first = sparse.csr_array((frequency[kept], (accidents.owner[accident], entry)), (onward.owners, links.shape[1]))
    walk = _Walk(onward, accidents, summed_by(accident, chance, count), float(frequency[~kept].sum()))
    size = max(_LINKS_IN_A_BATCH // 10 ** max(int(accidents.depth.max(initial=0)) - 2, 0), 1)
    before = accident.searchsorted(accident)
    bounds = np.append(run_starts(before // size * count + accident // _EVENTS_IN_A_BATCH), accident.size).tolist()
    for part in map(slice, bounds, bounds[1:]):
        walk.follow(_Front(accident[part], entry[part], chance[part], np.zeros((0, part.stop - part.start), np.intp)))
    return Chains(first + onward.caused(walk.taken), walk.spread, walk.dropped)


class _Walk:
    """Follows a batch of accidents at a time. A cell is an item under one accident of the batch."""

    def __init__(self, onward: _Onward, accidents: _Accidents, spread: Array, dropped: float) -> None:
        self.onward, self.accidents, self.spread, self.dropped = onward, accidents, spread, dropped
        self.taken = np.zeros(onward.chance.size)
        self._failed, self._scratch = np.zeros((2, min(_EVENTS_IN_A_BATCH, spread.size) * onward.owners))

    def _cells(self, accident: Indices) -> Indices:
        return accident % _EVENTS_IN_A_BATCH * self.onward.owners

    def follow(self, front: _Front) -> None:
        accidents, item = self.accidents, self.onward.item
        touched = [self._cells(front.accident) + accidents.owner[front.accident]]
        self._failed[touched[0]] = 1.0
        depth = int(accidents.depth[front.accident].max())
        for generation in range(2, depth + 1):
            touched.append(self._cells(front.accident) + item[front.entry])
            add_at(self._failed, touched[-1], front.chance)
            frequency = accidents.frequency[front.accident] * (accidents.depth[front.accident] >= generation)
            row, step, chance = self._steps(front, frequency)
            if generation < depth:
                ways = self.onward.ways[step[chance > 0]].tocoo()
                row, chance = row[chance > 0][ways.row], chance[chance > 0][ways.row] * ways.data
                passed = np.vstack([front.passed, item[front.entry]])[:, row]
                front = _Front(front.accident[row], ways.col.astype(np.intp), chance, passed)
        for cells in touched:
            self._failed[cells] = 0.0

    def _steps(self, front: _Front, frequency: Array) -> tuple[Indices, Indices, Array]:
        """Each step that is followed, with its row of the front and its chance given the accident."""
        onward, often = self.onward, frequency * front.chance
        counts = onward.counts(front.entry, often)
        row, step = expanded(onward.first[front.entry], counts)
        chance, target, total = onward.chance.take(step), onward.target.take(step), onward.total[front.entry]
        below = total - _summed(chance, counts)
        self.dropped += float(often @ (below * (below > 1e-12 * total)))
        chance *= front.chance.repeat(counts)
        for passed in front.passed:
            chance *= passed.repeat(counts) != target
        cell = self._cells(front.accident).repeat(counts) + target
        chance *= self._once(cell, chance, self._spared(front, counts, target, chance))
        add_at(self.taken, step, chance * frequency.repeat(counts))
        add_at(self.spread, front.accident, _summed(chance, counts))
        return row, step, chance

    def _spared(self, front: _Front, counts: Indices, target: Indices, chance: Array) -> Array:
        """Each step's part of the logarithm of the chance that its parent spares the target.

        The rows of the front that end in one item exclude one another, so their chances add up first.
        """
        owners, spared = self.onward.owners, np.log1p(-np.minimum(chance, _NEARLY_ONE))
        parents = front.accident * owners + self.onward.item[front.entry]
        _, parent = np.unique(parents, return_inverse=True)
        shared = (np.bincount(parent, counts > 0)[parent] > 1).nonzero()[0]
        if shared.size:
            run, at = expanded((counts.cumsum() - counts)[shared], counts[shared])
            _, same = np.unique(parent[shared][run] * owners + target[at], return_inverse=True)
            together = np.bincount(same, chance[at]) + 1e-300
            spared[at] = (np.log1p(-np.minimum(together, _NEARLY_ONE)) / together)[same] * chance[at]
        return np.asarray(spared)

    def _once(self, cell: Indices, chance: Array, spared: Array) -> Array:
        """The factor on each chance by which an item fails once, whichever parents strike it."""
        struck = -np.expm1(self._by_cell(cell, spared))
        return np.asarray(struck * np.maximum(1 - self._failed.take(cell), 0) / (self._by_cell(cell, chance) + 1e-300))

    def _by_cell(self, cell: Indices, values: Array) -> Array:
        add_at(self._scratch, cell, values)
        sums = self._scratch.take(cell)
        self._scratch[cell] = 0.0
        return sums


def _summed(values: Array, counts: Indices) -> Array:
    """Over consecutive runs of these lengths."""
    sums, some = np.zeros(counts.size), counts.nonzero()[0]
    sums[some] = np.add.reduceat(values, (counts.cumsum() - counts)[some])
    return sums
