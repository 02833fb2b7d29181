"""What of an earlier calculation still holds for a changed study. In any doubt, it is computed again."""

from collections.abc import Sequence
from dataclasses import fields, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from expert.files.errors import InputError
from expert.physics.arrays import Array
from expert.plant.domino.links import PackedLinks
from expert.plant.domino.targets import SUBJECT, modes_of
from expert.plant.items import Placed, item_of
from expert.plant.records.plain import plain
from expert.plant.releases.bunds import mates_contents
from expert.plant.risk.setting import Setting, moment_count
from expert.plant.stages import Computed, Grown
from expert.plant.study.model import Equipment, Study
from expert.rules.knowledge import Knowledge

if TYPE_CHECKING:
    from expert.plant.calculation import Calculation

#: The parts of a study that its items' trees and consequences do not depend on, or that are compared by themselves.
_APART = {
    "name", "path", "method", "knowledge", "substances", "weather", "equipment", "bunds", "roles", "criteria",
    "outside_causes", "grid", "costs", "currency", "files", "notes", "people", "points",
}  # fmt: skip
#: A changed target counts as within reach of a source from this many metres farther off.
_MARGIN = 10.0

Kept = tuple[Computed | None, PackedLinks | None]


class Reuse:
    def __init__(self, earlier: "Calculation | None", study: Study) -> None:
        self._change = _Change(earlier, study) if earlier and _same_surroundings(earlier.study, study) else None
        self.setting: Setting | None = self._change.setting() if self._change else None

    def grown(self, row: Placed) -> Grown | None:
        return self._change.grown(row) if self._change else None

    def results(self, rows: Sequence[Placed], grown: Sequence[Grown]) -> list[Kept]:
        """Where there is no `setting`, the effects still hold, but not what they do to people and places."""
        change = self._change
        # An effect has a chance of death for each kind of building in which people stay.
        if change and change.before.buildings == change.study.buildings:
            return change.results(rows, grown)
        return [(None, None)] * len(rows)


class _Change:
    """From one study to another with the same site, weather and tables of the models."""

    def __init__(self, earlier: "Calculation", study: Study) -> None:
        self.earlier, self.before, self.study = earlier, earlier.study, study
        self.index = {row[0].id: index for index, row in enumerate(earlier.placed)}
        old, new = self.before.knowledge, study.knowledge
        self.parameters = _changed_parameters(old, new)
        self.same_rules = _same_sections(old, new, "rules")
        self.same_trees = (
            self.same_rules
            and _same_sections(old, new, "trees", "initiators", "tables", "facts")
            and all(old.rows(name) == new.rows(name) for name in old.tables)
            and self.before.outside_causes == study.outside_causes
        )

    def setting(self) -> Setting | None:
        before, study = self.before, self.study
        if (before.people, before.points, moment_count(before)) != (study.people, study.points, moment_count(study)):
            return None
        if self.parameters:
            watched = replace(study, knowledge=study.knowledge.with_values({}))
            Setting(watched, mapped=False)
            if self.parameters & watched.knowledge.read:
                return None
        return self.earlier.setting

    def grown(self, row: Placed) -> Grown | None:
        index = self.index.get(row[0].id)
        if index is None or not self.same_trees or self.earlier.placed[index] != row or not self._same_context(row):
            return None
        found = self.earlier.grown[index]
        return None if self.parameters & found.parameters else found

    def results(self, rows: Sequence[Placed], grown: Sequence[Grown]) -> list[Kept]:
        earlier, now = self.earlier, {row[0].id: index for index, row in enumerate(rows)}
        altered, renumbered = self._altered_targets(now, grown), np.array([now.get(name, -1) for name in self.index])
        same_domino = self._same_domino()
        found: list[Kept] = []
        for row, new in zip(rows, grown, strict=True):
            index = self.index.get(row[0].id)
            if index is None or not self._same_effects(index, row, new):
                found.append((None, None))
                continue
            links, others = earlier.links[index], altered[altered[:, 3] != now[row[0].id]]
            gaps = np.hypot(*(others[:, None, :2] - np.concatenate(new.sections)).T) - others[:, 2]
            disturbed = links.reach and (gaps < links.reach + _MARGIN).any()
            holds = not earlier.domino or (same_domino and not disturbed and _same_events(earlier.grown[index], new))
            found.append((earlier.computed[index], links.renumbered(renumbered) if holds else None))
        return found

    @cached_property
    def _substances(self) -> set[str]:
        """Those that changed, or whose smoke did."""
        old, new = self.before.substances, self.study.substances
        if old is new:
            return set()
        changed = {name for name in old.keys() | new.keys() if plain(old.get(name)) != plain(new.get(name))}
        return changed | {name for name, substance in new.items() if changed & substance.combustion_products.keys()}

    def _same_context(self, row: Placed) -> bool:
        """Whether the item's bund stands, and the substances of all in it."""
        rulebase, (equipment, mates) = self.study.knowledge.rulebase, row
        if any(_cell(each, "substance") in self._substances for each in (equipment, *mates)):
            return False
        if "bund" in rulebase.actions or "bund" in rulebase.defaults:
            return self.before.bunds == self.study.bunds
        name = _cell(equipment, "bund")
        return self.before.bunds.get(name) == self.study.bunds.get(name)

    def _same_effects(self, index: int, row: Placed, new: Grown) -> bool:
        old, computed, was = self.earlier.grown[index], self.earlier.computed[index], self.earlier.placed[index]
        if self.parameters & computed.parameters:
            return False
        if old is new:
            return True
        if old.listing.cases != new.listing.cases or not _same_places(old, new) or not self._same_context(row):
            return False
        if replace(was[0], given={}) != replace(row[0], given={}) or _names(was[1]) != _names(row[1]):
            return False
        try:
            return self._same_facts(was, row, computed)
        except InputError:
            return False

    def _same_facts(self, was: Placed, row: Placed, computed: Computed) -> bool:
        """The models may read facts that only the earlier study could settle, and then this raises."""
        item = item_of(self.study, *row)
        if row[1] and (was[1] != row[1] or not self.same_rules):
            earlier = item_of(replace(self.before, knowledge=self.before.knowledge.with_values({})), *was)
            if mates_contents(earlier) != mates_contents(item):
                return False
        findings = ((item.facts.finding(name), read) for name, read in computed.facts.items())
        return all((finding.value, finding.origin) == read for finding, read in findings)

    def _altered_targets(self, now: dict[str, int], grown: Sequence[Grown]) -> Array:
        """`[point, (x, y, radius, the item's index or -1)]` of the targets that came, went or changed."""
        points = []
        for name in self.index.keys() | now.keys():
            old = self.earlier.grown[self.index[name]] if name in self.index else None
            new = grown[now[name]] if name in now else None
            if not (old and new and (old is new or (old.target == new.target and _same_places(old, new)))):
                points += [
                    (*point, each.target.radius, now.get(name, -1))
                    for each in (old, new)
                    if each and each.target
                    for point in np.concatenate(each.sections)
                ]
        return np.reshape(points, (-1, 4))

    def _same_domino(self) -> bool:
        old, new = self.before.knowledge, self.study.knowledge
        if old is new:
            return True
        stated, read = _domino_rules(new)
        if any(name in read or name.startswith(f"{SUBJECT}.") for name in self.parameters):
            return False
        return stated == _domino_rules(old)[0] and old.derived(modes_of) == new.derived(modes_of)


def _cell(equipment: Equipment, column: str) -> str:
    return str(equipment.given[column].value) if column in equipment.given else ""


def _names(mates: Sequence[Equipment]) -> list[tuple[str, str]]:
    return [(mate.id, _cell(mate, "substance")) for mate in mates]


def _same_places(old: Grown, new: Grown) -> bool:
    return len(old.sections) == len(new.sections) and all(map(np.array_equal, old.sections, new.sections))


def _same_events(old: Grown, new: Grown) -> bool:
    def events(grown: Grown) -> set[tuple[int, bool]]:
        return {(ending.case, ending.put_out) for start in grown.listing.starts for ending in start.endings}

    return old is new or events(old) == events(new)


def _same_surroundings(before: Study, after: Study) -> bool:
    old, new = before.knowledge, after.knowledge
    return (
        all(
            getattr(before, part.name) == getattr(after, part.name) for part in fields(Study) if part.name not in _APART
        )
        and before.weather.classes == after.weather.classes
        and np.array_equal(before.weather.shares, after.weather.shares)
        and _same_sections(old, new, "outcomes", "kinds")
        and (old.written is new.written or all(_holds(old, new, name) for name in old.facts))
        and _model_tables(old) == _model_tables(new)
    )


def _holds(old: Knowledge, new: Knowledge, fact: str) -> bool:
    return fact in new.facts and old.written["facts"][fact].data == new.written["facts"][fact].data


def _same_sections(old: Knowledge, new: Knowledge, *sections: str) -> bool:
    def written(knowledge: Knowledge, section: str) -> dict[str, Any]:
        return {name: (entry.data, entry.layer.rank) for name, entry in knowledge.written[section].items()}

    return old.written is new.written or all(written(old, section) == written(new, section) for section in sections)


def _model_tables(knowledge: Knowledge) -> object:
    """Tables of failure frequencies reach only the trees."""
    return {name: knowledge.rows(name) for name, table in knowledge.tables.items() if "hole" not in table.columns}


def _changed_parameters(before: Knowledge, after: Knowledge) -> set[str]:
    """In value, or in the source that a note quotes."""
    if before is after:
        return set()
    # Copies, so that the originals still say what the calculation has read.
    old, new = before.with_values({}), after.with_values({})
    return (old.parameters.keys() ^ new.parameters.keys()) | {
        name
        for name in old.parameters.keys() & new.parameters.keys()
        if old.value(name) != new.value(name)
        or old.written["parameters"][name].data != new.written["parameters"][name].data
    }


def _domino_rules(knowledge: Knowledge) -> tuple[object, set[str]]:
    """What they say, and the parameters that they name."""
    rulebase = knowledge.rulebase
    rules = [rule for rule in rulebase.rules.values() if rule.subject == SUBJECT]
    defaults = {name: line for name, line in rulebase.defaults.items() if knowledge.facts[name].subject == SUBJECT}
    stated = [(rule.id, rule.entry.enabled, rule.rank, rule.conditions, rule.actions, rule.overrides) for rule in rules]
    lines = [*defaults.values(), *(line for r in rules for line in (*r.conditions, *(a.value for a in r.actions)))]
    return (stated, defaults), {name for line in lines for name in line.parameters}
