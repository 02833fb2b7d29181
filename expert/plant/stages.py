"""The two stages that are done item by item: its trees, and then what its cases do."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from expert.files.notes import Note
from expert.physics.arrays import Array
from expert.plant.domino.links import NO_LINKS, Linker, PackedLinks
from expert.plant.domino.network import Entry, entries_of
from expert.plant.domino.targets import Target, target_of
from expert.plant.effects.curves import effect_curve, thinned
from expert.plant.effects.dispatch import Happening, happenings_in_turn
from expert.plant.effects.model import Effect
from expert.plant.effects.zones import effect_zones
from expert.plant.item import Item
from expert.plant.items import Placed, item_of
from expert.plant.places import section_count, section_points
from expert.plant.result import Consequence, EffectSummary
from expert.plant.risk.exposure import Exposure, exposure_of
from expert.plant.risk.maps import spots_of
from expert.plant.risk.setting import Setting
from expert.plant.scenarios.listing import Case, Listing, listing_of
from expert.plant.study.model import Point, Study

_CURVE_NODES = 24


@dataclass(frozen=True, eq=False)
class Grown:
    listing: Listing
    entries: Sequence[Entry]
    #: For each section, its points of failure.
    sections: Sequence[Array]
    target: Target | None
    #: The parameters that had been read when it was grown. While these stand, so does it.
    parameters: frozenset[str] = frozenset()

    def muting(self, muted: Collection[Case]) -> "Grown":
        """The same trees, in which these cases do no harm and so cost nothing to compute."""
        cases = tuple(case._replace(outcomes=()) if case in muted else case for case in self.listing.cases)
        return self if cases == self.listing.cases else replace(self, listing=replace(self.listing, cases=cases))


@lru_cache(maxsize=8)
def _kept_once(names: frozenset[str]) -> frozenset[str]:
    return names


def grow(context: tuple[Study, bool], row: Placed) -> Grown:
    study, domino = context
    item = item_of(study, *row)
    struck = any(item.id in cause.fails for cause in study.outside_causes)
    sections = [section_points(item, at, study.knowledge.number("risk.line_step")) for at in range(section_count(item))]
    listing = listing_of(item, escalations=domino or struck)
    target = target_of(item, listing) if domino else None
    listing = replace(listing, notes=(*listing.notes, *item.facts.assumptions()))
    return Grown(listing, entries_of(listing, struck), sections, target, _kept_once(frozenset(study.knowledge.read)))


@dataclass(frozen=True, eq=False)
class Computed:
    consequences: tuple[Consequence, ...]
    exposure: Exposure
    notes: tuple[Note, ...]
    #: The item's facts and the parameters that the models read. While these stand, so does the rest.
    facts: Mapping[str, Any]
    parameters: frozenset[str]
    #: Kept only for a small site, so that other people can be put under the same effects.
    happenings: Sequence[Happening] | None = None


@dataclass(frozen=True, eq=False)
class Context:
    """`study.knowledge` is a fresh copy, so that what it says was read is what the models read."""

    study: Study
    setting: Setting
    linker: Linker | None
    mapped: bool
    keeps_happenings: bool = False


@dataclass(frozen=True, eq=False)
class Task:
    index: int
    row: Placed
    grown: Grown
    #: Which of the two results are wanted.
    exposure: bool = True
    links: bool = True


def compute(context: Context, tasks: Sequence[Task]) -> Iterator[tuple[Computed | None, PackedLinks | None]]:
    items = [item_of(context.study, *task.row) for task in tasks]
    cases = [task.grown.listing.cases for task in tasks]
    for task, item, happenings in zip(tasks, items, happenings_in_turn(zip(items, cases, strict=True)), strict=True):
        grown, linker, links = task.grown, context.linker, None
        if task.links:
            links = linker.links(task.index, grown.listing, happenings, grown.sections) if linker else NO_LINKS
        yield (_computed(context, item, grown, happenings) if task.exposure else None), links


def _computed(context: Context, item: Item, grown: Grown, happenings: Sequence[Happening]) -> Computed:
    summaries = _summaries(context, grown, happenings)
    figures = {happening.release: _figures(happening) for happening in happenings}
    shown = [(figures[each.release], tuple(summaries[effect] for effect in each.effects)) for each in happenings]
    consequences, exposure = _exposed(context, grown, happenings, shown)
    noted = {note: None for parts in (figures, summaries) for part in parts for note in part.notes}
    notes = (*(replace(note, about=item.id) for note in noted), *item.facts.assumptions())
    facts = {name: (finding.value, finding.origin) for name, finding in item.facts.findings.items()}
    read = _kept_once(frozenset(context.study.knowledge.read))
    return Computed(consequences, exposure, notes, facts, read, happenings if context.keeps_happenings else None)


def exposed_anew(context: Context, grown: Grown, earlier: Computed) -> Computed | None:
    """The same effects on the people and places of another setting, if the effects were kept."""
    if earlier.happenings is None:
        return None
    shown = [(each.release, each.effects) for each in earlier.consequences]
    consequences, exposure = _exposed(context, grown, earlier.happenings, shown)
    return replace(earlier, consequences=consequences, exposure=exposure)


def _exposed(
    context: Context,
    grown: Grown,
    happenings: Sequence[Happening],
    shown: Sequence[tuple[Mapping[str, float], tuple[EffectSummary, ...]]],
) -> tuple[tuple[Consequence, ...], Exposure]:
    """`shown` holds the figures of each happening's release, and the summaries of its effects."""
    zones = {
        effect: summary.zones
        for happening, (_, summaries) in zip(happenings, shown, strict=True)
        for effect, summary in zip(happening.effects, summaries, strict=True)
    }
    exposure = exposure_of(
        context.setting, happenings, zones, grown.sections, _sheets(grown) if context.mapped else None
    )
    counts = np.column_stack([exposure.tolls.mean, exposure.tolls.most, exposure.casualties]).tolist()
    return tuple(Consequence(*each, *people) for each, people in zip(shown, counts, strict=True)), exposure


def _summaries(context: Context, grown: Grown, happenings: Sequence[Happening]) -> dict[Effect, EffectSummary]:
    middles = [spots_of(points)[min(len(points), 3) // 2].tolist() for points in grown.sections]
    origins: dict[Effect, Point] = {}
    for happening in happenings:
        x, y = middles[happening.case.section]
        for effect in happening.effects:
            east, north = happening.offset(effect)
            origins.setdefault(effect, (float(x + east), float(y + north)))
    whole = {effect: curve for effect in origins if context.mapped and (curve := effect_curve(effect))}
    curves = dict(zip(whole, thinned(list(whole.values()), _CURVE_NODES), strict=True))
    return {
        effect: EffectSummary(
            effect.outcome, origin, effect_zones(effect, context.study), curves.get(effect), effect.details
        )
        for effect, origin in origins.items()
    }


def _figures(happening: Happening) -> dict[str, float]:
    release = happening.release
    found = {
        "mass": release.mass,
        "rate": release.rate,
        "duration": release.duration,
        "hole": release.failure.hole,
        "airborne_mass": release.airborne_mass,
        "pool_area": release.pool.area if release.pool else 0.0,
    }
    return {name: float(value) for name, value in found.items() if value}


def _sheets(grown: Grown) -> Array:
    """`[case, sheet]`: the frequency of the item's own accidents, then the chance given each entry."""
    weights = np.zeros((len(grown.listing.cases), 1 + len(grown.entries)))
    for start in grown.listing.starts:
        for ending in start.endings:
            weights[ending.case, 0] += (start.frequency or 0.0) * ending.probability
    for sheet, entry in enumerate(grown.entries, 1):
        for ending in entry.endings:
            weights[ending.case, sheet] += ending.probability / entry.share
    return weights
