"""Escalations as scenarios, and as the edges of who endangers whom."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, overload

import numpy as np

from expert.physics.arrays import Array
from expert.plant.domino.chains import Chains
from expert.plant.domino.explanation import load_of
from expert.plant.domino.links import PackedLinks, event_of
from expert.plant.domino.network import Entry, Layout, Network
from expert.plant.result import Consequence, Escalation, Scenario
from expert.plant.risk.polar import Indices
from expert.plant.risk.runs import run_starts, summed_by
from expert.plant.scenarios.listing import Listing
from expert.plant.study.model import Study

#: Shared among the items of a site, so many causes of each escalation get rows of their own. The rest share one.
_LISTED_CAUSES = 500


@dataclass(frozen=True, eq=False)
class Escalated:
    study: Study
    listings: Sequence[Listing]
    entries: Sequence[Sequence[Entry]]
    links: Sequence[PackedLinks]
    network: Network
    layout: Layout
    chains: Chains

    @cached_property
    def entered(self) -> Array:
        """By entry, how often it is taken."""
        return np.asarray(self.chains.caused.sum(axis=0))

    @cached_property
    def frequency(self) -> Array:
        """By event, how often an escalation ends in it."""
        return np.asarray(self.entered @ self.network.ends_in)

    @cached_property
    def _by_entry(self) -> tuple[Indices, Indices, Array]:
        matrix = self.chains.caused.tocoo()
        order = np.lexsort((matrix.row, -matrix.data, matrix.col))
        first = np.searchsorted(matrix.col[order], np.arange(matrix.shape[1] + 1))
        return first, matrix.row[order], matrix.data[order]

    def _causes(self, entry: int) -> list[tuple[int, float, int]]:
        """Each listed owner with its frequency and the number of lesser ones that it stands for."""
        first, owners, frequencies = self._by_entry
        own_causes = slice(first[entry], first[entry + 1])
        found = list(zip(owners[own_causes].tolist(), frequencies[own_causes].tolist(), strict=True))
        inside = [cause for cause in found if cause[0] < len(self.listings)]
        listed = max(math.ceil(_LISTED_CAUSES / len(self.listings)), 2) - 1
        own, rest = inside[:listed] + [cause for cause in found if cause[0] >= len(self.listings)], inside[listed:]
        shared = [(rest[0][0], math.fsum(frequency for _, frequency in rest), len(rest) - 1)] if rest else []
        return [(owner, frequency, 0) for owner, frequency in own] + shared

    def scenarios(
        self, item: int, consequences: Sequence[Consequence], adds: Sequence[float]
    ) -> Iterator[tuple[int, Scenario]]:
        """With each its case. `adds` is the share of each case's deaths that it adds to its chain."""
        listing = self.listings[item]
        for index, entry in enumerate(self.entries[item], self.layout.first_entry[item]):
            for owner, frequency, further in self._causes(index):
                outside = owner - len(self.listings)
                name = self.listings[owner].summary.id if outside < 0 else self.study.outside_causes[outside].id
                for ending in entry.endings:
                    row = listing.scenario(entry.start, ending, consequences)
                    row.id, row.probability = f"{ending.id}@{name}", ending.probability / entry.share
                    row.frequency, row.deaths = frequency * row.probability, row.deaths * adds[ending.case]
                    row.caused_by, row.outside_cause = (name, None) if outside < 0 else (None, name)
                    row.further_causes = further
                    yield ending.case, row


class _Leaders(NamedTuple):
    """The edges from one source in rising order, each with the event that takes it most often, its chance and load."""

    edge: Indices
    event: Indices
    chance: Array
    load: Array
    leaves: Mapping[int, str]


class Escalations(Sequence[Escalation]):
    """The most frequent first. A large site has a great many, so each is made when it is asked for."""

    def __init__(self, escalated: Escalated) -> None:
        self._escalated = escalated
        network, matrix = escalated.network, escalated.chains.caused.tocoo()
        kept = np.nonzero((matrix.row < len(escalated.listings)) & (matrix.data > 0))[0]
        modes: dict[str, int] = {}
        self._modes = modes
        mode = np.array(
            [modes.setdefault(e.start.initiator, len(modes)) for own in escalated.entries for e in own], dtype=int
        )
        self._edge_of = network.item * len(modes) + mode
        keys = (
            matrix.row[kept].astype(np.int64) * (len(escalated.listings) * len(modes)) + self._edge_of[matrix.col[kept]]
        )
        keys, same = np.unique(keys, return_inverse=True)
        frequency = np.bincount(same, matrix.data[kept])
        order = np.argsort(-frequency, kind="stable")
        self._keys, self._frequency = keys[order], frequency[order]
        self._leaders: dict[int, _Leaders] = {}
        self._made: dict[int, Escalation] = {}

    def __len__(self) -> int:
        return int(self._keys.size)

    @overload
    def __getitem__(self, index: int) -> Escalation: ...
    @overload
    def __getitem__(self, index: slice) -> list[Escalation]: ...
    def __getitem__(self, index: int | slice) -> Escalation | list[Escalation]:
        if isinstance(index, slice):
            return [self[at] for at in range(*index.indices(len(self)))]
        if index not in self._made:
            self._made[index] = self._escalation(index)
        return self._made[index]

    def _escalation(self, index: int) -> Escalation:
        listings = self._escalated.listings
        source, edge = divmod(self._keys.item(index), len(listings) * len(self._modes))
        target, mode = divmod(edge, len(self._modes))
        if source not in self._leaders:
            self._leaders[source] = self._leading(source)
        leaders = self._leaders[source]
        at = int(leaders.edge.searchsorted(edge))
        return Escalation(
            source=listings[source].summary.id,
            target=listings[target].summary.id,
            mode=list(self._modes)[mode],
            frequency=self._frequency.item(index),
            scenario=leaders.leaves[leaders.event.item(at)],
            probability=leaders.chance.item(at),
            load=load_of(self._escalated.study.knowledge, leaders.load[at]),
        )

    def _leading(self, source: int) -> _Leaders:
        escalated, links = self._escalated, self._escalated.links[source].opened()
        edge, events = self._edge_of[escalated.layout.entries(links)], escalated.frequency.size
        event = links.event.astype(np.intp) + 2 * escalated.layout.first_case[source]
        pairs, link, same = np.unique(edge.astype(np.int64) * events + event, return_index=True, return_inverse=True)
        chance = summed_by(same, links.chance)
        often = (escalated.network.frequency[event[link]] + escalated.frequency[event[link]]) * chance
        starts = run_starts(pairs // events)
        best = np.flatnonzero(often == np.maximum.reduceat(often, starts).repeat(np.diff(starts, append=often.size)))
        best = best[run_starts(pairs[best] // events)]
        link, leaves = link[best], _likeliest_leaves(escalated.listings[source])
        return _Leaders(edge[link], links.event[link], chance[best], links.loads[links.load[link]], leaves)


def _likeliest_leaves(listing: Listing) -> dict[int, str]:
    """By event, the id of the first of its most frequent leaves."""
    found: dict[int, tuple[float, str]] = {}
    for start in listing.starts:
        for ending in start.endings:
            event, frequency = event_of(ending.case, ending.put_out), (start.frequency or 0.0) * ending.probability
            if event not in found or frequency > found[event][0]:
                found[event] = frequency, ending.id
    return {event: name for event, (_, name) in found.items()}
