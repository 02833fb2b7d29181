"""The loads that an item's effects put on its neighbours, in each way that they can lie."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from expert.physics.arrays import Array
from expert.plant.effects.model import Effect, Patch, Profile, Round, Sector, Shape
from expert.plant.risk.polar import Indices, by_direction
from expert.plant.risk.runs import Stack, expanded
from expert.plant.study.model import Study

#: A profile's loads, and the facts that they become.
LOADS = {
    "heat_flux": "heat_flux",
    "flame": "in_flame",
    "overpressure": "overpressure",
    "impulse": "impulse",
    "fragments": "fragment_density",
    "burning_liquid": "burning_liquid",
}
FLAGS = ("flame", "burning_liquid")
_DIRECTIONS, _BEARINGS = 16, 128
#: A cloud drifts at one of so many angles to a neighbour's bearing, on either side. Beyond `_FAR` shifts fewer will do.
_NEAR_ANGLES, _FAR_ANGLES, _FAR = 8, 3, 4


def _swept(angle: Array) -> tuple[Indices, Array, Array]:
    """For each angle: the direction that it falls in, the share of that which it passes, and the whole turns."""
    turns, position = np.divmod(angle * (_DIRECTIONS / (2 * math.pi)) + 0.5, _DIRECTIONS)
    direction = np.minimum(position.astype(np.intp), _DIRECTIONS - 1)
    return direction, position - direction, turns


@cache
def _folding(angles: int) -> Array:
    """`[direction, bearing * angles + angle]`: the share of a direction that lies at that angle off the bearing."""
    bearings, edges = np.arange(_BEARINGS)[:, None] * 2 * math.pi / _BEARINGS, np.linspace(0, math.pi, angles + 1)
    sides = []
    for sign in (1, -1):
        direction, share, turns = _swept(bearings + sign * edges)
        passed = np.clip(direction + share - np.arange(_DIRECTIONS)[:, None, None], 0, 1) + turns
        sides.append(sign * np.diff(passed))
    return np.asarray(sides[0] + sides[1]).reshape(_DIRECTIONS, -1)


@dataclass(frozen=True, eq=False)
class Samples:
    """With the chance `weight`, the neighbour `target` lies `distance` from the effect's centre and feels `loads`."""

    effect: Indices
    target: Indices
    weight: Array
    distance: Array
    loads: Mapping[str, Array]


class Neighbours:
    """Discs about a point of failure, the nearest first, which `offsets` reach as complex numbers."""

    def __init__(self, offsets: Array, radius: Array) -> None:
        gap = np.hypot(*offsets.T) - radius
        self.order = np.argsort(gap, kind="stable")
        self.offsets, self.radius = (offsets[:, 0] + 1j * offsets[:, 1])[self.order], radius[self.order]
        self.gap = gap[self.order]


class _Profiles:
    def __init__(self, profiles: Sequence[Profile], least: Mapping[str, float]) -> None:
        self.stack = stack = Stack([profile.distance for profile in profiles])
        self.loads, felt = {}, np.zeros(stack.nodes.size, dtype=bool)
        nil = np.zeros(stack.nodes.size)
        for name in LOADS:
            if any(name in profile.loads for profile in profiles):
                lines = [p.loads.get(name, nil[: p.distance.size]) for p in profiles]
                self.loads[name] = stack.joined(lines)
                felt |= self.loads[name] >= least.get(name, math.inf)
        #: How far the loads of each matter.
        self.reach = stack.farthest(felt)
        self._ends = {name: stack.farthest(line != 0) for name, line in self.loads.items()}

    def read(self, profile: Indices, distance: Array) -> dict[str, Array]:
        """Most loads are of few profiles or reach only a little way, and are read only there."""
        found = {}
        for name, line in self.loads.items():
            at = (distance < self._ends[name].take(profile)).nonzero()[0]
            if 2 * at.size > distance.size:
                found[name] = self.stack.read(line, profile, distance)
            elif at.size:
                found[name] = np.zeros(distance.size)
                found[name][at] = self.stack.read(line, profile.take(at), distance.take(at))
        return found


class _Placing(NamedTuple):
    """By shape: its effect, its origin, and the chance that it occurs and points each way."""

    effect: Indices
    origin: Array
    rose: Array


class Lies:
    """Shapes of one sort, where they lie."""

    farthest: Array

    def __init__(self, placing: _Placing) -> None:
        self.effect, self.origin, self.rose = placing

    @property
    def reach(self) -> float:
        return float((self.farthest + np.abs(self.origin))[self.farthest > 0].max(initial=0.0))

    def samples(self, around: Neighbours) -> Iterator[Samples]:
        counts = around.gap.searchsorted(self.farthest + np.abs(self.origin)) * (self.farthest > 0)
        lie, target = expanded(np.zeros_like(counts), counts)
        if lie.size:
            offsets = around.offsets[target] - self.origin[lie]
            yield from self._samples(
                lie, around.order[target], np.abs(offsets), np.angle(offsets), around.radius[target]
            )

    def _samples(self, lie: Indices, target: Indices, apart: Array, bearing: Array, radius: Array) -> Iterator[Samples]:
        raise NotImplementedError

    def _aimed(self, lie: Indices, apart: Array, bearing: Array, radius: Array, half_angle: Array) -> Array:
        """The chance that the axis passes within this angle of some part of each neighbour."""
        width = np.where(apart > radius, np.arcsin(np.minimum(radius / (apart + 1e-9), 1)), math.pi)
        half, running = np.minimum(half_angle + width, math.pi), self.rose.cumsum(axis=1)
        direction, share, turns = _swept(np.array([bearing - half, bearing + half]))
        cell = lie * _DIRECTIONS + direction
        passed = running.take(cell) - (1 - share) * self.rose.take(cell) + turns * running[lie, -1]
        return np.asarray(passed[1] - passed[0])


class _Rounds(Lies):
    def __init__(self, shapes: Sequence[Round], least: Mapping[str, float], placing: _Placing) -> None:
        super().__init__(placing)
        self.profiles = _Profiles([shape.profile for shape in shapes], least)
        self.shift = np.array([shape.shift for shape in shapes])
        self.farthest = (self.profiles.reach + np.abs(self.shift)) * (self.profiles.reach > 0)
        # Most shapes are those of one weather class, and so have one of a few roses.
        numbers: dict[bytes, int] = {}
        self._rose_of = np.array([numbers.setdefault(rose.tobytes(), len(numbers)) for rose in self.rose])
        self._roses = np.frombuffer(b"".join(numbers)).reshape(-1, _DIRECTIONS)

    def _samples(self, lie: Indices, target: Indices, apart: Array, bearing: Array, radius: Array) -> Iterator[Samples]:
        shift = self.shift[lie]
        counts = np.where(apart - radius > _FAR * np.abs(shift), _FAR_ANGLES, _NEAR_ANGLES) if shift.any() else 1
        sector = np.rint(bearing * (_BEARINGS / (2 * math.pi))).astype(np.intp) % _BEARINGS
        for angles in (1, _FAR_ANGLES, _NEAR_ANGLES):
            if (own := np.nonzero(np.where(shift == 0, 1, counts) == angles)[0]).size:
                bend = 2 * (1 - np.cos((np.arange(angles) + 0.5) * math.pi / angles))
                square = ((apart[own] - shift[own]) ** 2)[:, None] + (apart[own] * shift[own])[:, None] * bend
                gap = np.maximum(np.sqrt(square) - radius[own, None], 0.0)
                at = np.flatnonzero(gap < self.profiles.reach[lie[own], None])
                pair, gap = own[at // angles], gap.take(at)
                cell = ((self._rose_of[lie] * _BEARINGS + sector) * angles)[pair] + at % angles
                weight, shape = (self._roses @ _folding(angles)).take(cell), lie[pair]
                yield Samples(self.effect[shape], target[pair], weight, gap, self.profiles.read(shape, gap))


class _Sectors(Lies):
    def __init__(self, shapes: Sequence[Sector], least: Mapping[str, float], placing: _Placing) -> None:
        super().__init__(placing)
        self.profiles = _Profiles([side for shape in shapes for side in (shape.inside, shape.outside)], least)
        self.half_angle = np.array([shape.half_angle for shape in shapes])
        self.farthest = self.profiles.reach.reshape(-1, 2).max(axis=1)

    def _samples(self, lie: Indices, target: Indices, apart: Array, bearing: Array, radius: Array) -> Iterator[Samples]:
        aimed, gap = self._aimed(lie, apart, bearing, radius, self.half_angle[lie]), np.maximum(apart - radius, 0.0)
        missed = self.rose.sum(axis=1)[lie] - aimed
        for side, weight in enumerate((aimed, missed * (missed > 1e-12))):
            yield Samples(self.effect[lie], target, weight, gap, self.profiles.read(2 * lie + side, gap))


class _Patches(Lies):
    def __init__(self, shapes: Sequence[Patch], placing: _Placing) -> None:
        super().__init__(placing)
        self.stack = Stack([shape.x for shape in shapes])
        self.half_width = self.stack.joined([shape.half_width for shape in shapes])
        self.upwind, self.farthest = np.array([(-shape.x[0], shape.x[-1]) for shape in shapes]).T

    def _samples(self, lie: Indices, target: Indices, apart: Array, bearing: Array, radius: Array) -> Iterator[Samples]:
        gap = np.maximum(apart - radius, 0.0)
        half_width = self.stack.read(self.half_width, lie, gap)
        half_angle = np.where(gap < self.upwind[lie], math.pi, np.arctan2(half_width, gap))
        weight = self._aimed(lie, apart, bearing, radius, half_angle) * (half_width > 0)
        yield Samples(self.effect[lie], target, weight, gap, {"flame": np.ones(lie.size)})


class Loader:
    def __init__(self, study: Study) -> None:
        number = study.knowledge.number
        self.rose = study.weather.towards(_DIRECTIONS).sum(axis=0)
        self.least = {name: number(f"domino.least_{name}") for name in ("heat_flux", "overpressure", "fragments")}
        self.least |= dict.fromkeys(FLAGS, 0.5)

    def lies(self, effects: Sequence[Effect], origins: Sequence[tuple[float, float]]) -> list[Lies]:
        numbered, roses = self._roses(effects)
        effect = np.array([index for index, _ in numbered], dtype=np.intp)
        origin = np.array([complex(*each) for each in origins])[effect]
        found: list[Lies] = []
        for sort in (Round, Sector, Patch):
            if own := [at for at, (_, shape) in enumerate(numbered) if type(shape) is sort]:
                shapes: list = [numbered[at][1] for at in own]
                placing = _Placing(effect[own], origin[own], roses[own])
                if sort is Patch:
                    found.append(_Patches(shapes, placing))
                else:
                    found.append((_Rounds if sort is Round else _Sectors)(shapes, self.least, placing))
        return found

    def _roses(self, effects: Sequence[Effect]) -> tuple[list[tuple[int, Shape]], Array]:
        """Each effect's distinct shapes, and `[shape, direction]` the chance that one occurs and points that way."""
        numbered: dict[tuple[int, Shape], int] = {}
        weathers, cells, weights, directed = len(self.rose), [], [], []
        for index, effect in enumerate(effects):
            for weather, variants in enumerate(effect.variants):
                for variant in variants:
                    at = numbered.setdefault((index, variant.shape), len(numbered))
                    if isinstance(variant.weight, np.ndarray):
                        rose = self.rose[weather] * by_direction(variant.weight, _DIRECTIONS)
                        directed.append((at, rose if variant.follows_wind else rose.mean()))
                    else:
                        cells.append((2 * at + variant.follows_wind) * weathers + weather)
                        weights.append(variant.weight)
        chances = np.bincount(np.array(cells, np.intp), weights, 2 * weathers * len(numbered)).reshape(-1, 2 * weathers)
        roses = chances @ np.concatenate([0 * self.rose + self.rose.mean(axis=1, keepdims=True), self.rose])
        for at, rose in directed:
            roses[at] += rose
        return list(numbered), roses
