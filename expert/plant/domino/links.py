"""The chance that each of an item's cases sets off each neighbour, by the rules of subject `domino`."""

import math
import pickle
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from expert.physics.arrays import Array
from expert.plant.domino.loads import FLAGS, LOADS, Lies, Loader, Neighbours, Samples
from expert.plant.domino.targets import Targets, domino_rules, modes_of
from expert.plant.effects.dispatch import Happening
from expert.plant.effects.model import Effect
from expert.plant.risk.maps import spots_of
from expert.plant.risk.polar import Indices
from expert.plant.risk.population import relative
from expert.plant.risk.runs import run_starts, summed_by
from expert.plant.scenarios.listing import Listing
from expert.plant.study.model import Study
from expert.rules.batch import coded
from expert.trees.event.entries import OUTCOMES

#: The facts of a load, in the order in which they are stored.
LOAD_FACTS = ("outcome", "distance", "fire_duration", *LOADS.values())
STORED_LOAD = np.dtype([(name, "u4" if name == "outcome" else "f4") for name in LOAD_FACTS])
_EXACT_LOAD = np.dtype([(name, "f8") for name in LOAD_FACTS])
#: A smaller chance could not lift the most frequent accident over any sensible cut-off.
_NEGLIGIBLE = 1e-9
#: Up to so many items, compressing their links costs more in time than it gains in memory.
_MOST_UNCOMPRESSED = 1500


def event_of(case: int, put_out: bool) -> int:
    """An event is a case that either runs its course or is put out."""
    return 2 * case + put_out


@dataclass(frozen=True, eq=False)
class Links:
    """A row for each event, target and mode. For one event and target the rows exclude one another."""

    event: Indices
    item: Indices
    section: Indices
    mode: Indices
    chance: Array
    #: The row of `loads` that does most to bring it about.
    load: Indices
    #: Records of the form `STORED_LOAD`.
    loads: Array
    #: How far from its points of failure the item has any say.
    reach: float = 0.0
    #: A target and a load that the rules could not decide.
    doubt: tuple[int, Array] | None = None

    @classmethod
    def joined(cls, parts: Sequence["Links"]) -> "Links":
        if len(parts) < 2:
            return parts[0] if parts else _NO_LINKS
        first = np.cumsum([0, *(len(part.loads) for part in parts)]).tolist()
        parts = [replace(part, load=part.load + start) for part, start in zip(parts, first, strict=False)]
        names = ("event", "item", "section", "mode", "chance", "load", "loads")
        arrays: dict[str, Any] = {name: np.concatenate([getattr(part, name) for part in parts]) for name in names}
        doubt = next((part.doubt for part in parts if part.doubt), None)
        return cls(**arrays, reach=max(part.reach for part in parts), doubt=doubt)


_NONE = np.zeros(0, dtype=np.int16)
_NO_LINKS = Links(_NONE, _NONE, _NONE, _NONE, np.zeros(0), _NONE, np.zeros(0, STORED_LOAD))


@dataclass(frozen=True, eq=False)
class PackedLinks:
    """An item's links as bytes: a large site has tens of millions, and they are read item by item."""

    packed: bytes
    reach: float
    doubt: tuple[int, Array] | None

    @classmethod
    def of(cls, links: Links, items: int = 0) -> "PackedLinks":
        """On a site of so many `items`."""
        return cls(zlib.compress(pickle.dumps(links), int(items > _MOST_UNCOMPRESSED)), links.reach, links.doubt)

    def opened(self) -> Links:
        links: Links = pickle.loads(zlib.decompress(self.packed))
        return links

    def renumbered(self, numbers: Indices) -> "PackedLinks":
        """`numbers` has each item's new place in the list."""
        if np.array_equal(numbers, np.arange(numbers.size)):
            return self
        links = self.opened()
        return self.of(replace(links, item=numbers[links.item]), numbers.size)


NO_LINKS = PackedLinks.of(_NO_LINKS)


class Linker:
    def __init__(self, study: Study, targets: Targets) -> None:
        self.knowledge, self.targets, self.loader = study.knowledge, targets, Loader(study)

    def links(
        self, source: int, listing: Listing, happenings: Sequence[Happening], sections: Sequence[Array]
    ) -> PackedLinks:
        fought = {name for name, entry in self.knowledge.section(OUTCOMES).items() if entry.fought}
        events = sorted({(ending.case, ending.put_out) for start in listing.starts for ending in start.endings})
        parts = []
        for section, points in enumerate(sections):
            own = [(case, put_out) for case, put_out in events if happenings[case].case.section == section]
            origins = {e: happenings[case].offset(e) for case, _ in own for e in happenings[case].effects}
            numbers = {effect: number for number, effect in enumerate(origins)}
            acts = np.zeros((len(own), len(origins)))
            for row, (case, put_out) in zip(acts, own, strict=True):
                for effect in happenings[case].effects:
                    row[numbers[effect]] = not (put_out and effect.outcome in fought)
            lies = self.loader.lies(list(origins), list(origins.values()))
            acting, spots = _Acting([event_of(*event) for event in own], list(origins), acts, lies), spots_of(points)
            parts += [self._from_spot(source, spot, acting, 1 / len(spots)) for spot in spots]
        return PackedLinks.of(Links.joined(parts), self.targets.radius.size)

    def _from_spot(self, source: int, spot: Array, acting: "_Acting", share: float) -> Links:
        targets, reach = self.targets, max((lies.reach for lies in acting.lies), default=0.0)
        if not reach:
            return _NO_LINKS
        points = targets.near(spot, reach, source)
        items = targets.item[points]
        around = Neighbours(relative(targets.points[points], spot), targets.radius[items])
        if not (sampled := [samples for lies in acting.lies for samples in lies.samples(around)]):
            return replace(_NO_LINKS, reach=reach)
        judged = _Judged(self, acting.effects, sampled, items)
        # Effects act independently, and the modes share the chance that any of them succeeds.
        struck = -np.expm1(acting.acts @ np.log1p(-np.minimum(judged.by_target(judged.chance), 1 - 1e-15)))
        summed = acting.acts @ judged.chance
        chance = summed * (struck / np.maximum(judged.by_target(summed), 1e-300))
        event, column = np.nonzero(chance > _NEGLIGIBLE)
        leading = (judged.chance.T[column] * acting.acts[event]).argmax(axis=1)
        kept, load = np.unique(judged.row[leading, column], return_inverse=True)
        target = judged.target[column]
        return Links(
            np.array(acting.events, np.int32)[event],
            items[target].astype(np.int32),
            targets.section[points[target]].astype(np.int16),
            judged.mode[column].astype(np.int16),
            chance[event, column] * share,
            load.astype(np.int32),
            judged.loads(kept, STORED_LOAD),
            reach,
            judged.doubt,
        )


class _Acting(NamedTuple):
    """The events of one section. `acts[event, effect]` is 1 where the effect belongs to it and is not put out."""

    events: Sequence[int]
    effects: Sequence[Effect]
    acts: Array
    lies: Sequence[Lies]


class _Judged:
    """`chance[effect, column]`, and in `row` the sample that adds most to each. A column is a `target` and a `mode`."""

    def __init__(self, linker: Linker, effects: Sequence[Effect], parts: Sequence[Samples], items: Indices) -> None:
        effect, target, weight, distance = (
            np.concatenate([getattr(part, name) for part in parts])
            for name in ("effect", "target", "weight", "distance")
        )
        self.facts: dict[str, Any] = {
            "outcome": np.array([coded(each.outcome) for each in effects])[effect],
            "distance": distance,
            "fire_duration": np.array([each.duration for each in effects])[effect],
        }
        zeros, felt = np.zeros(weight.size), np.zeros(weight.size, dtype=bool)
        for name, fact in LOADS.items():
            self.facts[fact] = 0.0
            if any(name in part.loads for part in parts):
                values = np.concatenate([part.loads.get(name, zeros[: part.target.size]) for part in parts])
                self.facts[fact] = (values >= 0.5).astype(float) if name in FLAGS else values
                felt |= values >= linker.loader.least.get(name, math.inf)
        felt &= weight > 0
        knowledge = linker.knowledge
        modes, rules = knowledge.derived(modes_of), knowledge.derived(domino_rules)
        chances, doubt = rules.evaluate(modes, self.facts, linker.targets.columns.take(items, axis=1), target)
        undecided = np.flatnonzero(doubt & felt)[:1]
        self.doubt = (
            (int(items[target[undecided[0]]]), self.loads(undecided, _EXACT_LOAD)[0]) if undecided.size else None
        )
        weight, found = weight * (felt & ~doubt), []
        for mode, (chance, open_to) in enumerate(zip(chances, linker.targets.modes.take(items, axis=1), strict=True)):
            at = (chance != 0).nonzero()[0]
            at = at[open_to.take(target.take(at)) & (weight.take(at) > 0)]
            added = chance[at] * weight[at]
            weight[at] -= added
            found.append((at, target[at] * len(modes) + mode, added))
        at, key, added = (np.concatenate(part) for part in zip(*found, strict=True))
        used = np.bincount(key, minlength=1) > 0
        self.target, self.mode = np.divmod(used.nonzero()[0], len(modes))
        shape = len(effects), self.target.size
        cell = effect[at] * shape[1] + (used.cumsum() - 1)[key]
        self.chance = summed_by(cell, added, math.prod(shape)).reshape(shape)
        most, self.row = np.zeros(self.chance.size), np.zeros(shape, dtype=np.intp)
        np.maximum.at(most, cell, added.view(most.dtype))
        leads = (added == most[cell]).nonzero()[0]
        self.row.put(cell[leads], at[leads])

    def by_target(self, values: Array) -> Array:
        """In each column, the sum over all the modes of its target."""
        starts = run_starts(self.target)
        if starts.size == self.target.size:
            return values
        counts = np.diff(starts, append=self.target.size)
        sums = values.take(starts, axis=1)
        for rank in range(1, counts.max()):
            more = (counts > rank).nonzero()[0]
            sums[:, more] += values.take(starts[more] + rank, axis=1)
        return sums.repeat(counts, axis=1)

    def loads(self, rows: Indices, form: np.dtype) -> Array:
        loads = np.zeros(rows.size, form)
        for name, values in self.facts.items():
            loads[name] = values[rows] if np.ndim(values) else values
        return loads
