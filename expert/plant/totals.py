"""Add the items up: escalations, the risk at every receptor, the F/N curve and the scenario rows."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse

from expert.physics.arrays import Array
from expert.plant.domino.chains import follow_chains
from expert.plant.domino.draws import draw_chains
from expert.plant.domino.links import PackedLinks
from expert.plant.domino.network import network_of
from expert.plant.domino.overlap import Overlap, overlap_of
from expert.plant.domino.rows import Escalated
from expert.plant.memory import give_back_memory
from expert.plant.result import Scenario
from expert.plant.risk.polar import Indices
from expert.plant.risk.runs import summed_by
from expert.plant.risk.setting import Setting
from expert.plant.risk.societal import added
from expert.plant.risk.tolls import Tolls
from expert.plant.stages import Computed, Grown
from expert.plant.study.model import Study
from expert.plant.workers import Workers
from expert.rules.knowledge import Knowledge
from expert.trees.event.entries import OUTCOMES

#: A large site draws at least so many chains for each item.
_CHAINS_PER_ITEM = 10


def kind_of(knowledge: Knowledge, outcomes: Sequence[str]) -> str:
    """The outcome that names an accident. Empty for a harmless one."""
    entries = knowledge.section(OUTCOMES)
    return max(outcomes, key=lambda name: (entries[name].precedence, name), default="")


@dataclass(frozen=True, eq=False)
class Totals:
    """Arrays by case end with one that stands for every outside cause, and harms nobody by itself."""

    escalated: Escalated
    #: By case: how often it happens by itself, and how often after an escalation.
    own: Array
    drawn_in: Array
    lethality: sparse.csr_array
    overlap: Overlap
    #: By the kind of the first accident, the frequency of each number of deaths.
    sizes: dict[str, Array]
    #: By the item of the first accident, the frequency of one death or more.
    fatal: Array
    #: The frequency of the escalations that the cut-off and the depth left out.
    dropped: float

    @property
    def risk(self) -> Array:
        """By receptor."""
        return np.asarray(self.own @ self.lethality + (self.drawn_in @ self.lethality) * self.overlap.left)

    def rows(self, computed: Sequence[Computed]) -> tuple[list[Scenario], Indices]:
        """Each item's own scenarios, then those that others draw it into; and the case of each."""
        escalated, rows, cases = self.escalated, [], []
        bounds = escalated.layout.first_case.tolist()
        for item, (listing, done) in enumerate(zip(escalated.listings, computed, strict=True)):
            rows += listing.scenarios(done.consequences)
            cases += [
                bounds[item] + ending.case for start in listing.starts if start.frequency for ending in start.endings
            ]
            adds = self.overlap.adds[bounds[item] : bounds[item + 1]].tolist()
            for case, row in escalated.scenarios(item, done.consequences, adds):
                rows.append(row)
                cases.append(bounds[item] + case)
        return rows, np.array(cases, dtype=np.intp)


def site_lethality(setting: Setting, computed: Sequence[Computed], shared: bool) -> sparse.csr_array:
    """The items' matrices one under another. If `shared`, they give up their own copies of the numbers."""
    parts = [done.exposure.lethality for done in computed]
    whole = sparse.vstack([*parts, sparse.csr_array((1, setting.receptors.count), dtype=np.float32)], format="csr")
    if shared:
        for part, (first, last) in zip(parts, pairwise(np.cumsum([0, *(part.nnz for part in parts)])), strict=True):
            part.data, part.indices = whole.data[first:last], whole.indices[first:last]
        give_back_memory()
    return whole


def totals_of(
    study: Study,
    setting: Setting,
    grown: Sequence[Grown],
    computed: Sequence[Computed],
    lethality: sparse.csr_array,
    links: Sequence[PackedLinks],
    domino: bool,
    workers: Workers,
) -> Totals:
    listings, entries = [each.listing for each in grown], [each.entries for each in grown]
    network, layout = network_of(study, listings, entries, links, domino)
    escalated = Escalated(study, listings, entries, links, network, layout, follow_chains(network, workers))
    cases = layout.first_case[-1]
    own, drawn_in = (
        np.append(by[: 2 * cases].reshape(-1, 2).sum(axis=1), 0.0) for by in (network.frequency, escalated.frequency)
    )
    places = [np.arange(first, last) for first, last in pairwise(layout.first_case)]
    parts = [(done.exposure.tolls, at) for done, at in zip(computed, places, strict=True)]
    tolls = Tolls.joined(parts, cases + 1, setting.moments.state.size)
    by_outcomes = {case.outcomes for listing in listings for case in listing.cases}
    kind = {outcomes: kind_of(study.knowledge, outcomes) for outcomes in by_outcomes}
    names, kinds = np.unique(
        [*(kind[case.outcomes] for each in listings for case in each.cases), ""], return_inverse=True
    )
    dropped = escalated.chains.dropped
    if escalated.chains.spread.any():
        samples = max(study.knowledge.number("domino.samples"), _CHAINS_PER_ITEM * len(listings))
        drawn = draw_chains(network, escalated.chains.spread, samples)
        dropped += drawn.beyond
        overlap = overlap_of(setting, drawn, lethality, tolls, kinds, drawn_in, workers)
    else:
        overlap = Overlap(
            np.ones(lethality.shape[1]), np.ones(own.size), [np.zeros(0)] * names.size, np.zeros(own.size)
        )
    sizes, fatal = _own_sizes(tolls, own, kinds, names.size)
    by_kind = {str(name): added(*parts) for name, *parts in zip(names, sizes, overlap.sizes, strict=True)}
    owners = np.append(network.owner[: 2 * cases : 2], len(listings))
    return Totals(
        escalated, own, drawn_in, lethality, overlap, by_kind, summed_by(owners, fatal + overlap.fatal), dropped
    )


def _own_sizes(tolls: Tolls, own: Array, kinds: Indices, count: int) -> tuple[list[Array], Array]:
    case, numbers, frequency = tolls.case, tolls.number, own[tolls.case] * tolls.chance
    masks = [kinds[case] == kind for kind in range(count)]
    return [summed_by(numbers[mask], frequency[mask]) for mask in masks], summed_by(case, frequency, own.size)
