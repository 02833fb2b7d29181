"""The numeric work on a study, kept so that a changed study needs only what the change touches."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from expert.files.language import tr
from expert.plant.domino.explanation import load_of, refusal
from expert.plant.domino.links import Linker, PackedLinks
from expert.plant.domino.targets import Targets
from expert.plant.items import Placed, placed
from expert.plant.result import Scenario
from expert.plant.reuse import Reuse
from expert.plant.risk.polar import Indices
from expert.plant.risk.setting import Setting
from expert.plant.risk.societal import added, exceedance
from expert.plant.scenarios.listing import Case
from expert.plant.scenarios.site import without_equipment
from expert.plant.stages import Computed, Context, Grown, Task, compute, exposed_anew, grow
from expert.plant.study.model import Study
from expert.plant.totals import Totals, site_lethality, totals_of
from expert.plant.workers import Workers

Muted = Mapping[str, Collection[Case]]

#: A site of up to so many items, computed in one process, keeps its effects.
_MOST_KEPT = 40


@dataclass(frozen=True)
class Measures:
    collective_risk: float
    r1: float
    #: F(n) for n = 1, 2, 3, …
    fn: tuple[float, ...]
    points: dict[str, float]
    individual_risk: dict[str, float]
    #: For each group, the individual risk of whoever is worst placed in it.
    highest_risk: dict[str, float]


@dataclass(frozen=True, eq=False)
class Calculation:
    study: Study
    domino: bool
    setting: Setting
    placed: Sequence[Placed]
    grown: Sequence[Grown]
    computed: Sequence[Computed]
    links: Sequence[PackedLinks]
    totals: Totals
    #: The items whose effects were computed, and not taken over from an earlier calculation.
    recomputed: tuple[str, ...]
    #: By item, the cases that a quick sketch leaves out.
    muted: Muted | None = None

    def revised(self, study: Study, workers: Workers) -> "Calculation":
        """The same figures as a calculation from scratch, without the maps."""
        return calculate(study, self.domino, workers, earlier=self, muted=self.muted)

    def without_stamps(self) -> "Calculation":
        """They are a fifth of the memory, and of no use once the maps are drawn."""
        return replace(self, computed=[replace(it, exposure=replace(it.exposure, stamps=())) for it in self.computed])

    @cached_property
    def rows_and_cases(self) -> tuple[list[Scenario], Indices]:
        return self.totals.rows(self.computed)

    @cached_property
    def measures(self) -> Measures:
        study, receptors, risk = self.study, self.setting.receptors, self.totals.risk
        fn = exceedance(added(*self.totals.sizes.values()))
        there = {
            people.id: float(mean) * people.vulnerability
            for people, mean in zip(study.people, risk[receptors.means], strict=True)
        }
        individual = {people.id: there[people.id] * people.presence for people in study.people}
        for role in study.roles:
            individual[role.id] = sum(there[name] * share for name, share in role.presence.items())
        worst = np.zeros(len(study.people))
        np.maximum.at(worst, receptors.group, risk[receptors.cells] * (receptors.channel[receptors.cells] == 0))
        at_home = study.knowledge.value("risk.at_home_groups")
        highest = individual | {
            people.id: max(float(value) * people.vulnerability * people.presence, individual[people.id])
            for people, value in zip(study.people, worst, strict=True)
            if people.group in at_home and people.group != "staff"
        }
        points = {point.id: float(value) for point, value in zip(study.points, risk[receptors.points], strict=True)}
        return Measures(float(fn.sum()), float(fn[:1].sum()), tuple(fn.tolist()), points, individual, highest)


def calculate(
    study: Study,
    domino: bool,
    workers: Workers,
    mapped: bool = False,
    earlier: Calculation | None = None,
    muted: Muted | None = None,
) -> Calculation:
    rows, shared, reuse = placed(study), without_equipment(study), Reuse(earlier, study)
    kept = [reuse.grown(row) for row in rows]
    wanted = [row for row, found in zip(rows, kept, strict=True) if found is None]
    fresh = iter(workers.map(tr("Event trees"), grow, (shared, domino), wanted, batch=25))
    grown = [found or next(fresh) for found in kept]
    if muted:
        grown = [each.muting(muted.get(row[0].id, ())) for row, each in zip(rows, grown, strict=True)]
    setting = reuse.setting or Setting(study, mapped)
    targets = Targets(study.knowledge, [each.target for each in grown], [each.sections for each in grown])
    watched = replace(shared, knowledge=study.knowledge.with_values({}))
    small = workers.executor is None and len(rows) <= _MOST_KEPT
    context = Context(watched, setting, Linker(study, targets) if domino else None, mapped, small)
    done = reuse.results(rows, grown)
    if not reuse.setting:
        done = [
            (old and exposed_anew(context, each, old), links) for each, (old, links) in zip(grown, done, strict=True)
        ]
    tasks = [
        Task(index, rows[index], grown[index], exposure=computed is None, links=links is None)
        for index, (computed, links) in enumerate(done)
        if computed is None or links is None
    ]
    answers = workers.map_batches(tr("Consequences"), compute, context, tasks, min(max(len(tasks) // 60, 5), 32))
    for task, (computed, links) in zip(tasks, answers, strict=True):
        done[task.index] = computed or done[task.index][0], links or done[task.index][1]
    all_computed = [computed for computed, _ in done if computed]
    all_links = [links for _, links in done if links]
    if doubt := next((links.doubt for links in all_links if links.doubt), None):
        raise refusal(study, study.equipment[doubt[0]].id, load_of(study.knowledge, doubt[1]))
    lethality = site_lethality(setting, all_computed, shared=earlier is None)
    totals = totals_of(study, setting, grown, all_computed, lethality, all_links, domino, workers)
    recomputed = tuple(task.row[0].id for task in tasks if task.exposure)
    return Calculation(study, domino, setting, rows, grown, all_computed, all_links, totals, recomputed, muted)
