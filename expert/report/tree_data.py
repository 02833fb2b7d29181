"""A few items' trees and the escalations that hit them, with their reasons, as the page's script reads them."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache

from expert.files.language import tr
from expert.plant.domino.explanation import under_load
from expert.plant.item import Item
from expert.plant.items import Placed, item_of, placed
from expert.plant.result import Escalation, Result
from expert.plant.scenarios.item_trees import ItemTree, item_trees
from expert.plant.scenarios.site import escalates, without_equipment
from expert.plant.study.model import Study
from expert.plant.workers import Workers
from expert.report.packing import Distinct, in_parts, packed, short
from expert.report.reasons import Reasons
from expert.report.wording import initiator_word
from expert.trees.event.graph import branches_of, outcome_titles

#: Waits for the packed parts, each of which holds a few items.
Parts = Callable[[], Sequence[str]]


def started_trees(study: Study, domino: bool, workers: Workers) -> Parts:
    """They need no result, so the workers can pack them while the study is assessed."""
    site = without_equipment(study), escalates(study, domino)
    return workers.meanwhile(tr("Report"), _packed_trees, site, in_parts(placed(study)))


def started_escalations(result: Result, workers: Workers) -> Parts:
    edges = defaultdict(list)
    for edge in result.chief_escalations:
        edges[edge.target].append(edge)
    groups = in_parts([(row, edges[row[0].id]) for row in placed(result.study)])
    return workers.meanwhile(tr("Report"), _packed_escalations, without_equipment(result.study), groups)


def _packed_trees(site: tuple[Study, bool], rows: Sequence[Placed]) -> str:
    """`site` is the study, and whether the trees that only an escalation starts are wanted."""
    study, escalations = site
    part = _Part(study)
    grown = (item_trees(item_of(study, *row), escalations, cuts=False) for row in rows)
    return part.packed([[part.tree(each) for each in trees if each.tree.leaves] for trees in grown])


def _packed_escalations(study: Study, rows: Sequence[tuple[Placed, Sequence[Escalation]]]) -> str:
    part = _Part(study)
    hit = ((item_of(study, *row), edges) for row, edges in rows)
    return part.packed([[part.escalation(item, edge) for edge in edges] for item, edges in hit])


class _Part:
    def __init__(self, study: Study) -> None:
        self.study = study
        self.reasons = Reasons(study)
        self.words = Distinct()
        self._short = cache(short)
        self._outcome = cache(lambda outcomes: self.words.index(outcome_titles(study.knowledge, outcomes)))

    def packed(self, items: Sequence[object]) -> str:
        return packed({"items": items, "reasons": self.reasons.all(), "words": self.words.all()})

    def tree(self, grown: ItemTree) -> dict[str, object]:
        """A branch is its parent, label, probability and reasons. A leaf's adds its id, outcome and figures."""
        tree, word = grown.tree, self.words.index
        frequency = None if tree.frequency is None else short(tree.frequency)
        branches: list[list[object]] = [[None, word(tree.label), frequency, self.reasons.start(tree)]]
        for branch in branches_of(tree):
            why = [self.reasons.step(step) for step in branch.steps]
            branches.append([branch.parent, word(branch.label), self._short(branch.probability), why])
            if branch.leaf is not None:
                leaf = tree.leaves[branch.leaf]
                outcome = self._outcome(leaf.outcomes)
                yearly = None if tree.frequency is None else short(tree.frequency * leaf.probability)
                branches[-1] += [grown.ids[branch.leaf], outcome, short(leaf.probability), yearly, len(leaf.outcomes)]
        return {"template": tree.template, "title": tree.title, "branches": branches}

    def escalation(self, item: Item, edge: Escalation) -> list[object]:
        why = self.reasons.value(under_load(item, edge.load), edge.mode)
        mode = self.words.index(initiator_word(self.study.knowledge, edge.mode))
        return [edge.source, mode, short(edge.frequency), edge.scenario, short(edge.probability), why]
