"""The consequences of a few items' scenarios, as the page's script reads them."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import accumulate, pairwise

import numpy as np

from expert.files.units import parse_unit, unit_symbol
from expert.physics.arrays import Array
from expert.plant.effects.curves import Curve
from expert.plant.effects.quantities import described
from expert.plant.effects.zones import Fan, Zone
from expert.plant.result import Consequence, EffectSummary, Scenario
from expert.plant.study.model import Study
from expert.report.packing import Distinct, packed, short
from expert.report.wording import weather_words
from expert.report.zone_tables import is_round
from expert.trees.event.graph import outcome_titles

#: The script reads curves with the same numbers.
_DISTANCE_STEPS, _CHANCE_STEPS, _STEPS_IN_A_DECADE, _LEAST_LOAD = 500, 100, 50, 1e-9


def packed_consequences(study: Study, items: Iterable[Sequence[Scenario]]) -> str:
    """`items` holds each item's scenarios."""
    return packed(_Consequences(study).of(items))


class _Consequences:
    def __init__(self, study: Study) -> None:
        self.study = study
        self._words = Distinct()
        self._effects: dict[int, int] = {}
        #: Each distinct effect with its index, by all that is shown of it.
        self._distinct: dict[object, tuple[int, EffectSummary]] = {}
        self._weather = cache(lambda index: self._words.index(weather_words(study, index)))
        self._outcome = cache(lambda name: self._words.index(outcome_titles(study.knowledge, [name])))
        self._quantity, self._series = cache(self._describe), cache(self._series_of)
        self._short = cache(short)

    def of(self, items: Iterable[Sequence[Scenario]]) -> dict[str, object]:
        listed = [*map(self._item, items)]
        effects = [effect for _, effect in self._distinct.values()]
        curves = self._curves([effect.curve for effect in effects if effect.curve])
        trails = _trails([zone for effect in effects for zone in effect.zones if isinstance(zone.extent, bytes)])
        data = [
            (
                self._outcome(effect.outcome),
                [round(coordinate, 1) for coordinate in effect.origin],
                [self._zone(zone, trails) for zone in effect.zones],
                effect.curve and next(curves),
                self._figures(effect.details),
            )
            for effect in effects
        ]
        return {"items": listed, "effects": data, "words": self._words.all()}

    def _item(self, scenarios: Sequence[Scenario]) -> dict[str, object]:
        shared = {id(row.consequence): row.consequence for row in scenarios if row.consequence}
        indices = {key: index for index, key in enumerate(shared)}
        return {
            "scenarios": [
                [row.leaf if row.leaf != row.id else "", indices.get(id(row.consequence)), row.further_causes]
                for row in scenarios
            ],
            "consequences": [self._consequence(consequence) for consequence in shared.values()],
        }

    def _describe(self, key: str) -> tuple[int, float, float]:
        title, unit = described(key)
        scale = parse_unit(unit)
        return self._words.index((title, unit_symbol(unit))), scale.factor, scale.offset

    def _figures(self, values: Mapping[str, float]) -> list[float]:
        """Pairs of a quantity and its value, one after another."""
        figures: list[float] = []
        for key, value in values.items():
            if math.isfinite(value):
                word, factor, offset = self._quantity(key)
                figures += word, self._short((value - offset) / factor)
        return figures

    def _consequence(self, consequence: Consequence) -> list[object]:
        for effect in consequence.effects:
            if id(effect) not in self._effects:
                key = effect.outcome, effect.origin, effect.zones, effect.curve, *effect.details.items()
                self._effects[id(effect)] = self._distinct.setdefault(key, (len(self._distinct), effect))[0]
        return [
            self._figures(consequence.release),
            [self._effects[id(effect)] for effect in consequence.effects],
            self._short(consequence.most_deaths),
            self._short(consequence.casualties),
        ]

    def _curves(self, curves: Sequence[Curve]) -> Iterator[tuple[object, ...]]:
        """To a plot's precision: each node's step in distance and in each series, as whole numbers."""
        alike: dict[tuple[tuple[str, ...], int], list[bytes]] = {}
        for curve in curves:
            alike.setdefault((curve.names, len(curve.packed)), []).append(curve.packed)
        steps = {key: self._steps(key[0], tables) for key, tables in alike.items()}
        for curve in curves:
            farthest, lines = next(steps[curve.names, len(curve.packed)])
            yield self._weather(curve.weather), short(farthest), self._series(curve.names)[0], lines

    def _steps(self, names: tuple[str, ...], tables: Sequence[bytes]) -> Iterator[tuple[float, list[list[int]]]]:
        """Of tables of one size: the last distance of each, and its steps."""
        lines = np.frombuffer(b"".join(tables)).reshape(len(tables), 1 + len(names), -1) / self._series(names)[1]
        farthest = np.where(lines[:, 0, -1], lines[:, 0, -1], 1.0)
        lines[:, 0] *= _DISTANCE_STEPS / farthest[:, None]
        lines[:, 1] *= _CHANCE_STEPS
        lines[:, 2:] = np.log10(np.maximum(lines[:, 2:], _LEAST_LOAD)) * _STEPS_IN_A_DECADE
        steps = np.rint(lines).astype(int)
        steps[..., 1:] -= steps[..., :-1].copy()
        return zip(farthest.tolist(), steps.tolist(), strict=True)

    def _series_of(self, names: tuple[str, ...]) -> tuple[tuple[tuple[int, int], ...], Array]:
        """Each one's word and whether it is drawn in decades; and the unit of each row of a curve's table."""
        series = tuple((self._quantity(key)[0], int(key != "lethality")) for key in names)
        return series, np.array([1.0, *(self._quantity(key)[1] for key in names)])[:, None]

    def _zone(self, zone: Zone, trails: Iterator[list[int]]) -> tuple[object, ...]:
        """Its label and reach. One that is not a circle adds its weather, and then its fan or the next of `trails`.

        Their lengths are in hundredths of the reach, and a fan's angle is in degrees.
        """
        data = self._words.index(zone.label), self._short(zone.distance)
        if is_round(zone):
            return data
        ground, scale = zone.ground, 100 / (zone.distance or 1.0)
        if not isinstance(ground, Fan):
            return (*data, self._weather(zone.weather), None, next(trails))
        fan = ground.radius * scale, ground.side_radius * scale, math.degrees(ground.half_angle), ground.shift * scale
        return (*data, self._weather(zone.weather), tuple(map(round, fan)))


def _trails(zones: Sequence[Zone]) -> Iterator[list[int]]:
    """Half the outline of each, in hundredths of its reach."""
    packs = [zone.extent for zone in zones if isinstance(zone.extent, bytes)]
    lengths = np.frombuffer(b"".join(packs))
    sizes = [len(pack) // lengths.itemsize for pack in packs]
    figures = np.rint(lengths * np.repeat([100 / (zone.distance or 1.0) for zone in zones], sizes)).astype(int).tolist()
    return (figures[first:last] for first, last in pairwise(accumulate(sizes, initial=0)))
