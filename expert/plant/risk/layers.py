"""The effects of each case, laid over one another so that nobody dies twice.

The leading effect keeps its variants and its direction, and gives a layer for each. The others are averaged over their
variants, which keeps the expected deaths and loses only some of their spread.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from expert.physics.arrays import Array
from expert.plant.effects.model import Effect, Shape, Variant
from expert.plant.risk.footprints import Shapes, is_even
from expert.plant.risk.polar import Indices, Singles, by_direction, rings_within
from expert.plant.risk.population import Channel
from expert.plant.risk.runs import expanded
from expert.plant.risk.setting import Layer, Layering, Setting

#: Effects are compared by how far this share of people die.
_NOTABLE = 0.01


class Reach(NamedTuple):
    """How far an effect kills."""

    effect: Effect
    farthest: float
    notable: float
    #: Whether it has a direction that follows the wind, and whether it has any.
    directed: tuple[bool, bool]
    #: For each of its shapes, as `Shapes.tips`.
    tips: list[float]


class Palette:
    """Some effects with their shapes numbered, and `reaches[row][shape]`."""

    def __init__(self, effects: Iterable[Effect], rows: Sequence[int], least: float) -> None:
        variants = {effect: dict.fromkeys(v for listed in effect.variants for v in listed) for effect in effects}
        distinct = dict.fromkeys(variant.shape for listed in variants.values() for variant in listed)
        self.number: dict[Shape, int] = {shape: number for number, shape in enumerate(distinct)}
        self.shapes, self.even = Shapes(list(distinct)), [is_even(shape) for shape in distinct]
        self.reaches = {row: self.shapes.reach(row, least) for row in rows}
        farthest, notable = np.max([*self.reaches.values()], axis=0).tolist(), self.shapes.reach(0, _NOTABLE).tolist()
        tips = self.shapes.tips().tolist()
        self.of: dict[Effect, Reach] = {}
        for effect, listed in variants.items():
            own = [self.number[variant.shape] for variant in listed]
            follow = [variant.follows_wind for variant, at in zip(listed, own, strict=True) if not self.even[at]]
            distances = (max(map(values.__getitem__, own), default=0.0) for values in (farthest, notable))
            directed = any(follow), bool(follow)
            self.of[effect] = Reach(effect, next(distances), next(distances), directed, [tips[at] for at in own])


class Layers:
    """The layers of many cases, and the terms that they are painted from.

    A term is one shape in one layer. Its slot is 0 for the leading effect, and the terms of one slot add up.
    """

    def __init__(self, setting: Setting, palette: Palette, cases: Sequence[Sequence[Reach]]) -> None:
        self.setting, self.palette = setting, palette
        self.layerings: list[Layering] = []
        terms: list[tuple[float, ...]] = []
        count = 0
        for reaches in cases:
            listed = []
            for layer, own in self._layers(reaches) if reaches else ():
                terms += [(count, *term) for term in own]
                listed.append(layer)
                count += 1
            self.layerings.append(setting.layering(tuple(listed)))
        table = np.array(terms).reshape(-1, 6).T
        self._layer, self._slot, self._shape = table[:3].astype(np.intp)
        self._weight, self._averaged, self._delay = table[3].astype(np.float32), table[4] > 0, table[5]
        self.sizes: Indices = np.array([len(layering.chances) for layering in self.layerings])
        self.first: Indices = self.sizes.cumsum() - self.sizes
        self.case: Indices = np.arange(len(cases)).repeat(self.sizes)

    def _layers(self, reaches: Sequence[Reach]) -> Iterator[tuple[Layer, list[tuple[float, ...]]]]:
        """Each with its terms: slot, shape, weight, whether its direction is averaged out, and delay."""
        lead = max(reaches, key=lambda reach: (reach.directed, reach.notable)).effect
        others = [reach.effect for reach in reaches if reach.effect is not lead]
        number, even, directions = self.palette.number, self.palette.even, self.setting.compass.directions
        alike: dict[tuple[tuple[Variant, ...], ...], tuple[int, ...]] = {}
        for weather, variants in enumerate(zip(lead.variants, *(other.variants for other in others), strict=True)):
            alike[variants] = (*alike.get(variants, ()), weather)

        def behind(weather: int, with_wind: bool) -> list[tuple[float, ...]]:
            return [
                (slot, number[each.shape], _mean(each.weight), not (each.follows_wind and with_wind), other.delay)
                for slot, other in enumerate(others, 1)
                for each in other.variants[weather]
            ]

        for weathers in alike.values():
            rest = 1.0
            for variant in lead.variants[weathers[0]]:
                shape, weight = number[variant.shape], by_direction(variant.weight, directions)
                follows = variant.follows_wind or even[shape]
                layer = Layer(weathers, tuple(weight.tolist()) if isinstance(weight, np.ndarray) else weight, follows)
                rest -= self.setting.share(layer)
                yield layer, [(0, shape, 1.0, False, lead.delay), *behind(weathers[0], follows)]
            if others and rest > 1e-9:
                yield Layer(weathers, rest, True), behind(weathers[0], True)

    def painted(self, radii: Array, channel: Channel) -> Iterator[tuple[int, Singles]]:
        """Each case that reaches the rings before these people have left, with its `[ring, layer * angle]`."""
        palette, compass = self.palette, self.setting.compass
        rings = rings_within(radii, palette.reaches[channel.row][self._shape]) * (self._delay < channel.evacuation_time)
        if not rings.any():
            return
        by_shape, by_case = np.zeros(palette.shapes.count, np.intp), np.zeros(self.sizes.size, np.intp)
        np.maximum.at(by_shape, self._shape, rings)
        np.maximum.at(by_case, self.case[self._layer], rings)
        footprints, first = palette.shapes.footprints(channel.row, radii, by_shape, compass)
        bounds = np.append(0, (by_case * self.sizes).cumsum())
        # A case's layers lie ring by ring, so that one product of matrices takes them all.
        start, stride = (bounds[:-1] - self.first)[self.case] + np.arange(self.case.size), self.sizes[self.case]
        canvas = np.zeros((bounds[-1], compass.angles.size), dtype=np.float32)
        for slot in range(self._slot.max() + 1):
            own = (self._slot == slot).nonzero()[0]
            run, ring = expanded(np.zeros_like(own), rings[own])
            layer = self._layer[own]
            taken, placed = first[self._shape[own]][run] + ring, start[layer][run] + stride[layer][run] * ring
            if not slot:
                canvas[placed] = footprints.take(taken, axis=0)
            elif placed.size:
                touched = np.bincount(placed) > 0
                rows = touched.nonzero()[0]
                killed = self._summed(own[run], footprints, taken, touched.cumsum()[placed] - 1)
                spared = np.maximum(1 - killed, 0)
                spared *= canvas.take(rows, axis=0)
                spared += killed
                canvas[rows] = spared
        edges, counts = bounds.tolist(), by_case.tolist()
        for case in by_case.nonzero()[0].tolist():
            yield case, canvas[edges[case] : edges[case + 1]].reshape(counts[case], -1)

    def _summed(self, term: Indices, footprints: Singles, taken: Indices, placed: Indices) -> Singles:
        compass, weight, averaged = self.setting.compass, self._weight[term], self._averaged[term]
        adding = sparse.coo_array((weight * ~averaged, (placed, taken)), (placed.max() + 1, len(footprints)))
        killed: Singles = adding @ footprints
        if averaged.any():
            means = footprints[taken[averaged]] @ (compass.sides[:, 0] * (2 / compass.directions)) * weight[averaged]
            killed += np.bincount(placed[averaged], means, len(killed)).astype(np.float32)[:, None]
        return killed


def _mean(weight: float | Array) -> float:
    return float(weight.mean()) if isinstance(weight, np.ndarray) else weight
