"""The cases of an item that share their origin, and so their rings and the people on them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from expert.physics.arrays import Array
from expert.plant.effects.zones import Zone
from expert.plant.risk.layers import Layers, Palette, Reach
from expert.plant.risk.maps import Stamp, spots_of
from expert.plant.risk.polar import Indices, Singles, ring_radii, with_tips
from expert.plant.risk.population import OPEN_AIR
from expert.plant.risk.setting import Setting
from expert.plant.risk.tolls import Crowd, Tolls, most_within, tolls_of


class Harm(NamedTuple):
    """A case's widest zone of harm, and its effects in each palette: those that kill, then each mapped overpressure."""

    case: int
    reaches: Sequence[Sequence[Reach]]
    zone: Zone | None


class Source:
    def __init__(self, setting: Setting, palettes: Sequence[Palette], origins: Array, harms: Sequence[Harm]) -> None:
        self.setting, self.palettes, self.origins, self.harms = setting, palettes, origins, harms
        population, compass = setting.population, setting.compass
        reaches = [reach.farthest for harm in harms for listed in harm.reaches for reach in listed]
        reaches += [harm.zone.distance for harm in harms if harm.zone]
        radii = ring_radii(max(reaches), setting.ring_step, setting.ring_growth)
        radii = with_tips(radii, (tip for harm in harms for reach in harm.reaches[0] for tip in reach.tips))
        self.radii = setting.receptors.with_exact_rings(radii, origins[0]) if len(origins) == 1 else radii
        self._shares = [population.about(spot, self.radii, compass.directions) for spot in spots_of(origins)]
        people = np.array([population.on_cells(shares) for shares in self._shares])
        people = people.reshape(len(people), self.radii.size, compass.directions, -1, population.periods.size)
        by_channel = people.transpose(3, 1, 4, 0, 2).reshape(people.shape[3], self.radii.size, -1, compass.directions)
        *crowds, self._heads = (Crowd(part, compass) for part in by_channel)
        layers = Layers(setting, palettes[0], [harm.reaches[0] for harm in harms])
        killed = np.zeros((layers.case.size, by_channel.shape[2] * compass.directions), np.float32)
        #: By channel, `[ring * direction, harm]` chances of death over all weather.
        self._fields: dict[int, Singles] = {}
        for index, (channel, crowd) in enumerate(zip(population.channels, crowds, strict=True)):
            # Open air is wanted everywhere, and a shelter only from where its people begin.
            first = max(crowd.rings.start - 2, 0) if index else 0
            if painted := dict(layers.painted(self.radii[first:], channel)):
                self._fields[index] = self._spread(layers, painted, first)
                for case, under in zip(painted, crowd.under(list(painted.values()), first), strict=True):
                    if under is not None:
                        killed[layers.first[case] :][: len(under)] += under
        shape = len(killed), population.periods.size, len(people), compass.directions
        self.tolls: Tolls | None = tolls_of(setting, layers, killed.reshape(shape)) if killed.any() else None

    def _spread(self, layers: Layers, painted: dict[int, Singles], first: int = 0) -> Singles:
        fields = np.zeros((self.radii.size, self.setting.compass.directions, len(self.harms)), dtype=np.float32)
        for case, footprints in painted.items():
            fields[first : first + len(footprints), :, case] = footprints @ layers.layerings[case].turning
        return fields.reshape(-1, len(self.harms))

    def casualties(self) -> Array:
        return most_within(self.setting, self._heads, self.radii, [harm.zone for harm in self.harms])

    def readings(self) -> tuple[Singles, Indices, Indices]:
        """Chances of death, each with its harm and its receptor."""
        return self.setting.receptors.readings(self.origins, self.radii, self._shares, self._fields, len(self.harms))

    def stamp(self, mapped: Array) -> Stamp:
        """`mapped` is `[harm, sheet]`."""
        quantities = {0: self._fields[0]} if 0 in self._fields else {}
        for quantity, palette in enumerate(self.palettes[1:], 1):
            if any(cases := [harm.reaches[quantity] for harm in self.harms]):
                layers = Layers(self.setting, palette, cases)
                quantities[quantity] = self._spread(layers, dict(layers.painted(self.radii, OPEN_AIR)))
        weights, shape = mapped.T.astype(np.float32), (mapped.shape[1], self.radii.size, -1)
        return Stamp.of(
            self.origins, self.radii, {at: (weights @ each.T).reshape(shape) for at, each in quantities.items()}
        )
