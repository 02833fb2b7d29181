"""A sample of whole accidents, each with every event of its chain.

The draws come from hashes of ids, not from a stream, so a change to one item leaves the others' chains as they were.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from expert.physics.arrays import Array
from expert.plant.domino.network import Network
from expert.plant.risk.polar import Indices
from expert.plant.risk.runs import expanded, run_starts, summed_by

#: A batch has at least so many chains, and on a small site so many chains times items.
_CHAINS_IN_A_BATCH, _PAIRS_IN_A_BATCH, _EVENTS_AT_ONCE = 250, 40_000, 2000
#: A site with more items than this follows only some of its chains past the depth, but at least this share.
_ALL_BEYOND, _LEAST_BEYOND = 100, 1 / 16
_WHOLE = 2.0**32 - 1


@dataclass(frozen=True, eq=False)
class Drawn:
    """By distinct chain: its first event, the frequency that it stands for, and `[chain, event]` those that follow."""

    first: Indices
    frequency: Array
    #: The frequency that one draw of it stands for.
    grain: Array
    following: sparse.csr_array
    #: The frequency of the escalations that one more generation would bring.
    beyond: float


def _mixed(*parts: Any) -> Any:
    """SplitMix64's finaliser, applied to each part in turn."""
    state = np.zeros(1, dtype=np.uint64)
    for part in parts:
        state = (state ^ np.asarray(part).astype(np.uint64)) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(1)
        state = (state ^ state >> np.uint64(30)) * np.uint64(0xBF58476D1CE4E5B9)
        state = (state ^ state >> np.uint64(27)) * np.uint64(0x94D049BB133111EB)
        state ^= state >> np.uint64(31)
    return state


def _uniform(*parts: Any) -> Array:
    return np.asarray((_mixed(*parts) >> np.uint64(11)) * 2.0**-53)


def _before(values: Array, keys: Indices) -> Array:
    """The sum of the earlier values in each run of equal keys."""
    starts, running = run_starts(keys), values.cumsum() - values
    return np.asarray(running - np.repeat(running[starts], np.diff(starts, append=keys.size)))


class _Odds:
    """Each link's interval in its item's draw."""

    def __init__(self, network: Network) -> None:
        self.network, links = network, network.sets_off
        self.item, self.salt = network.item.astype(np.int32), _mixed(network.salt).astype(np.uint32)[network.item]
        self.low, self.width = np.empty((2, links.nnz), np.uint32)
        for first in range(0, links.shape[0], _EVENTS_AT_ONCE):
            part, start = links[first : first + _EVENTS_AT_ONCE], links.indptr[first]
            self.low[start : start + part.nnz] = _before(part.data, self._keys(part)[1]) * _WHOLE
            self.width[start : start + part.nnz] = part.data * _WHOLE
        leaves = network.ends_in
        entry = np.repeat(np.arange(leaves.shape[0]), np.diff(leaves.indptr))
        self.leaf_keys = 2 * entry + _before(leaves.data, entry)

    def _keys(self, links: sparse.csr_array) -> tuple[Indices, Indices]:
        """Each link's row, and a key that the links from one row to one item share."""
        row = np.repeat(np.arange(links.shape[0]), np.diff(links.indptr))
        return row, row * self.network.salt.size + self.item.take(links.indices)

    def first_hits(self, events: Indices, strata: Array) -> tuple[Indices, Array]:
        """For each event: the first link that is hit, given that any is; and the chance that any is."""
        distinct, same = np.unique(events, return_inverse=True)
        links = self.network.sets_off[distinct]
        row, keys = self._keys(links)
        starts = run_starts(keys)
        spared = np.log1p(-np.minimum(np.add.reduceat(links.data, starts), 1 - 1e-6))
        first = links.data * np.repeat(np.exp(_before(spared, row[starts])), np.diff(starts, append=keys.size))
        escalates = summed_by(row, first)
        hit = np.searchsorted(2 * row + _before(first / escalates[row], row), 2 * same + strata + 1e-9) - 1
        return hit - links.indptr[same] + self.network.sets_off.indptr[events], escalates[same]

    def _hit(self, seeds: Any, link: Indices, entry: Indices) -> Any:
        """One draw decides among all the links from an event to an item."""
        draw = (seeds ^ self.salt.take(entry)) * np.uint32(0x21F0AAAD)
        draw ^= draw >> np.uint32(15)
        draw *= np.uint32(0x735A2D97)
        return draw - self.low.take(link) < self.width.take(link)

    def run(self, events: Indices, seeds: Any, forced: Indices, limit: Indices) -> tuple[Indices, Indices, Indices]:
        """The chain, event and generation of every escalation up to the limit, given the link that is hit first."""
        network, links = self.network, self.network.sets_off
        owners = network.salt.size
        chain, found = np.arange(events.size), []
        failed = chain * owners + network.owner[events]
        for generation in range(int(limit.max())):
            going = limit[chain] > generation
            chain, events = chain[going], events[going]
            counts = links.indptr[events + 1] - links.indptr[events]
            row, link = expanded(links.indptr[events], counts)
            own = _mixed(seeds[chain], network.salt[network.owner[events]]).astype(np.uint32)
            entry = links.indices.take(link)
            hit = self._hit(own.repeat(counts), link, entry)
            if not generation:
                hit = np.where(self.item[entry] > self.item[links.indices[forced]][row], hit, link == forced[row])
            hit = hit.nonzero()[0]
            keys, first = np.unique(chain[row[hit]] * owners + self.item[entry[hit]], return_index=True)
            fresh = ~np.isin(keys, failed, assume_unique=True)
            failed, entry = np.concatenate([failed, keys[fresh]]), entry[hit[first[fresh]]]
            chain = keys[fresh] // owners
            leaf = _uniform(seeds[chain], network.salt[network.item[entry]], 1)
            events = network.ends_in.indices[np.searchsorted(self.leaf_keys, 2 * entry + leaf + 1e-9) - 1].astype(
                np.intp
            )
            found.append((chain, events, np.full(chain.size, generation + 1)))
        chain, events, generations = (np.concatenate(part) for part in zip(*found, strict=True))
        return chain, events, generations


def draw_chains(network: Network, spread: Array, samples: float) -> Drawn:
    """About this many chains, shared out so that rare accidents that spread far get their due."""
    odds = _Odds(network)
    events = np.nonzero(spread > 0)[0]
    weight = np.sqrt(network.frequency[events] * spread[events])
    # The scale moves in steps, so that a small change to the plant leaves it where it was.
    expected = weight * 2.0 ** round(math.log2(samples / weight.sum()))
    owner = network.owner[events]
    names = _mixed(network.salt[owner], events - np.searchsorted(network.owner, owner))
    counts = np.where(expected < 1, _uniform(names) < expected, np.ceil(expected)).astype(np.intp)
    row, number = expanded(np.zeros_like(counts), counts)
    first, seeds = events[row], _mixed(names[row], number)
    frequency = (network.frequency[events] / np.where(expected < 1, expected, counts))[row]
    strata = (_uniform(names, 1)[row] + number * 0.6180339887498949) % 1
    share = max(min(_ALL_BEYOND / network.salt.size, 1.0), _LEAST_BEYOND)
    limit, parts = network.depth[first] + (_uniform(seeds, 3) < share), []
    size = max(_CHAINS_IN_A_BATCH, _PAIRS_IN_A_BATCH // network.salt.size)
    for start in range(0, first.size, size):
        batch = slice(start, start + size)
        forced, escalates = odds.first_hits(first[batch], strata[batch])
        frequency[batch] *= escalates
        chain, event, generation = odds.run(first[batch], seeds[batch], forced, limit[batch])
        parts.append((chain + start, event, generation))
    chain, event, generation = (np.concatenate(part) for part in zip(*parts, strict=True))
    followed = generation <= network.depth[first[chain]]
    beyond, chain, event = float(frequency[chain[~followed]].sum()) / share, chain[followed], event[followed]
    content = _mixed(first, 2)
    np.add.at(content, chain, _mixed(event))
    _, kept, same = np.unique(content, return_index=True, return_inverse=True)
    order = np.argsort(kept)
    following = sparse.csr_array((np.ones(chain.size), (chain, event)), (first.size, network.frequency.size))
    kept, merged = kept[order], summed_by(same, frequency)[order]
    return Drawn(first[kept], merged, frequency[kept], following[kept], beyond)
