"""The rules of one subject, run on thousands of cases at once with NumPy.

What a rule asks of a case's parent is settled once for each parent by the ordinary engine, and becomes a column of
numbers. Truth is 1, falsehood 0 and unknown NaN. A case that cannot be decided is flagged, never guessed.
"""

import contextlib
import math
import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from expert.files.errors import InputError, Problem
from expert.files.language import tr
from expert.rules.expressions import Apply, Expression, FactRef, Known, Logic, Node, walk
from expert.rules.inference import Inference
from expert.rules.knowledge import Knowledge
from expert.rules.rulebase import ParsedRule

Floats = NDArray[np.floating[Any]]
Rows = NDArray[np.signedinteger[Any]]


def _probit(probit: Floats) -> Any:
    from scipy.special import ndtr

    return ndtr(probit - 5)


_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power, "abs": np.abs, "sqrt": np.sqrt,
    "ln": np.log, "exp": np.exp, "probit": _probit, "not": lambda truth: 1 - truth,
    "min": lambda *values: reduce(np.minimum, values), "max": lambda *values: reduce(np.maximum, values),
}  # fmt: skip
_TESTS: dict[str, Callable[..., Any]] = {
    "==": np.equal, "!=": np.not_equal, "<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal,
    "in": np.isin,
}  # fmt: skip


def coded(value: Any) -> Any:
    """A value as a number. Words are only ever compared for equality, so any distinct numbers will do."""
    if isinstance(value, tuple):
        return [coded(word) for word in value]
    return math.nan if value is None else float(zlib.crc32(value.encode()) if isinstance(value, str) else value)


@dataclass(frozen=True)
class _Split:
    """A rule's conditions about the parent alone, which share one column, and the rest."""

    rule: ParsedRule
    outer: tuple[Expression, ...]
    inner: tuple[Expression, ...]


class BatchRules:
    def __init__(self, knowledge: Knowledge, subject: str) -> None:
        self.knowledge, self.subject = knowledge, subject
        rulebase = knowledge.rulebase
        self.splits: dict[str, _Split] = {}
        self.constants: dict[int, Any] = {}
        #: Each column's rule ("" for a default) and the part of it that is about the parent (None for `outer`).
        self.columns: list[tuple[str, Node | None]] = []
        self.column_of: dict[object, int] = {}
        for rule in rulebase.rules.values():
            if rule.subject == subject and rule.entry.enabled:
                outer = tuple(line for line in rule.conditions if not self._varies(line.node))
                self.splits[rule.id] = _Split(rule, outer, tuple(c for c in rule.conditions if self._varies(c.node)))
                self._add_column(rule.id, rule.id, None)
                for line in (*self.splits[rule.id].inner, *(action.value for action in rule.actions)):
                    self._divide(line.node, rule.id)
        for name, default in rulebase.defaults.items():
            if knowledge.facts[name].subject == subject:
                self._divide(default.node, "")

    def _varies(self, node: Node) -> bool:
        facts = self.knowledge.facts
        return any(isinstance(part, FactRef) and facts[part.name].subject == self.subject for part in walk(node))

    def _add_column(self, key: object, rule: str, node: Node | None) -> None:
        self.column_of[key] = len(self.columns)
        self.columns.append((rule, node))

    def _divide(self, node: Node, rule: str) -> None:
        if isinstance(node, FactRef) and self.knowledge.facts[node.name].type == "list":
            cause = tr("A list fact cannot be tested against a load: '{name}'.", name=node.name)
            place = self.splits[rule].rule.place if rule else self.knowledge.facts[node.name].place
            raise InputError(Problem(place, cause, tr("Write the list out, as in [a, b].")))
        if self._varies(node):
            for operand in getattr(node, "operands", ()):
                self._divide(operand, rule)
        elif any(isinstance(part, FactRef) for part in walk(node)):
            self._add_column(id(node), rule, node)
        else:
            self.constants[id(node)] = coded(Inference(self.knowledge, {}).evaluate(Expression.of("", node)))

    def parent_columns(self, parent: Inference) -> list[float]:
        """Nothing is asked that the ordinary engine would skip, so no idle default is reported."""
        applies = {name: _all_hold(split.outer, parent) for name, split in self.splits.items()} | {"": 1.0}
        values = []
        for rule, node in self.columns:
            value = applies[rule] if node is None else math.nan
            if node is not None and applies[rule] != 0:
                with contextlib.suppress(ArithmeticError, ValueError):
                    value = coded(node.evaluate(parent))
            values.append(value)
        return values

    def evaluate(
        self, wanted: Sequence[str], given: Mapping[str, Any], columns: Floats, parents: Rows
    ) -> tuple[Floats, NDArray[np.bool_]]:
        """The wanted facts as [fact, case], and which cases are in doubt. `columns[column, parents[case]]`."""
        run = _Run(self, dict(given), columns, parents, np.zeros(parents.size, bool))
        with np.errstate(all="ignore"):
            values = np.array([np.broadcast_to(run.fact(name), parents.shape) for name in wanted])
        return values, run.doubt | np.isnan(values).any(axis=0)


def _all_hold(conditions: Sequence[Expression], parent: Inference) -> float:
    result = 1.0
    for condition in conditions:
        holds = parent.evaluate(condition)
        if holds is False:
            return 0.0
        result = math.nan if holds is None else result
    return result


class _Left(NamedTuple):
    """The cases that no condition has ruled out, and for each, or for all, whether one could not be decided."""

    rows: Rows
    undecided: Any

    def where(self, holds: Any) -> "_Left":
        holds, undecided = np.asarray(holds), self.undecided
        if holds.dtype != bool:
            if (unknown := np.isnan(holds)).any():
                undecided = undecided | unknown
            holds = holds != 0
        if not holds.ndim:
            return _Left(self.rows, undecided) if holds else _Left(self.rows[:0], np.False_)
        kept = holds.nonzero()[0]
        return _Left(self.rows.take(kept), undecided.take(kept) if undecided.ndim else undecided)


@dataclass
class _Run:
    rules: BatchRules
    facts: dict[str, Any]
    columns: Floats
    parents: Rows
    doubt: NDArray[np.bool_]

    def __post_init__(self) -> None:
        self.everyone = np.arange(self.parents.size)
        self.firings: dict[str, Rows] = {}
        self.openings: dict[str, _Left] = {}

    def column(self, index: int, rows: Rows) -> Floats:
        return self.columns[index].take(self.parents if rows is self.everyone else self.parents.take(rows))

    def applies(self, rule: str, rows: Rows) -> Any:
        """Whether the rule's conditions about the parent hold."""
        column = self.columns[self.rules.column_of[rule]]
        if (column == column[0]).all():
            return column[0]
        return (column if np.isnan(column).any() else column != 0).take(self.parents.take(rows))

    def value(self, node: Node, rows: Rows) -> Any:
        if (key := id(node)) in self.rules.constants:
            return self.rules.constants[key]
        if key in self.rules.column_of:
            return self.column(self.rules.column_of[key], rows)
        if isinstance(node, FactRef):
            values = self.fact(node.name)
            return values if rows is self.everyone or isinstance(values, float) else values.take(rows)
        assert isinstance(node, Apply | Logic | Known)
        operands = [self.value(operand, rows) for operand in node.operands]
        if isinstance(node, Known):
            return 1.0 - np.isnan(operands[0])
        if isinstance(node, Logic):
            deciding = float(node.operator == "or")
            decided = reduce(np.logical_or, [operand == deciding for operand in operands])
            return np.where(decided, deciding, reduce(np.maximum, operands))
        if node.operator in _TESTS:
            unknown = np.isnan(operands[0]) | (node.operator != "in" and np.isnan(operands[1]))
            holds = _TESTS[node.operator](*operands)
            return np.where(unknown, np.nan, holds) if unknown.any() else holds
        result = _ARITHMETIC[node.operator](*operands)
        return np.where(np.isinf(result), np.nan, result) if node.operator in ("/", "ln", "exp", "^") else result

    def fired(self, rule: str) -> Rows:
        """A condition on the load comes first: one that fails for all cases ends the matter at no cost."""
        if rule not in self.firings:
            inner = self.rules.splits[rule].inner
            left = self.opening(inner[0]) if inner else _Left(self.everyone, np.False_)
            if left.rows.size:
                left = left.where(self.applies(rule, left.rows))
            for condition in inner[1:]:
                if left.rows.size:
                    left = left.where(self.value(condition.node, left.rows))
            if left.undecided.any():
                self.doubt[left.rows] |= left.undecided
            self.firings[rule] = left.rows
        return self.firings[rule]

    def opening(self, condition: Expression) -> _Left:
        """Rules that begin alike share the answer, unless it asks of the parent, whose columns are each rule's own."""
        if (left := self.openings.get(condition.text)) is None:
            left = _Left(self.everyone, np.False_).where(self.value(condition.node, self.everyone))
            if all(self.rules.knowledge.facts[name].subject == self.rules.subject for name in condition.facts):
                self.openings[condition.text] = left
        return left

    def standing(self, name: str) -> list[tuple[ParsedRule, str, Rows, Any]]:
        claims = self.rules.knowledge.rulebase.actions.get(name, ())
        found: list[tuple[ParsedRule, str, Rows, Any]] = []
        for rule, action in sorted(claims, key=lambda claim: (claim[1].verb != "set", claim[0].rank)):
            rows = self.fired(rule.id)
            for other, _ in claims:
                if rule.id in other.overrides:
                    rows = np.setdiff1d(rows, self.fired(other.id), assume_unique=True)
            if rows.size:
                found.append((rule, action.verb, rows, self.value(action.value.node, rows)))
        return found

    def fact(self, name: str) -> Any:
        if name in self.facts:
            return self.facts[name]
        knowledge = self.rules.knowledge
        entry, default = knowledge.facts[name], knowledge.rulebase.defaults.get(name)
        values = self.value(default.node, self.everyone) if default else math.nan
        if standing := self.standing(name):
            values, rank = np.full(self.parents.size, values, dtype=float), np.full(self.parents.size, -1, np.int32)
            for index, (rule, verb, rows, new) in enumerate(standing):
                doubt = np.False_
                if verb == "multiply":
                    new = values.take(rows) * new
                elif entry.combine:
                    doubt = (new < 0) | (new > 1)
                if verb != "multiply" and index and (again := (earlier := rank.take(rows)) >= 0).any():
                    old = values.take(rows)
                    if entry.combine:
                        new = np.where(again, old + (1 - old) * new, new)
                    else:
                        doubt = (earlier == rule.rank) & (np.abs(old - new) > 1e-12 * np.abs(new))
                doubt |= ~np.logical_and(new >= 0, new <= 1) if entry.type == "probability" else np.isnan(new)
                if doubt.any():
                    self.doubt[rows] |= doubt
                values[rows], rank[rows] = new, rule.rank
        self.facts[name] = values if np.ndim(values) else float(values)
        return self.facts[name]
