"""How many each case kills, in every state, weather and direction."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import as_strided

from expert.physics.arrays import Array, significant
from expert.plant.effects.model import Patch, Round, Sector, Shape
from expert.plant.effects.zones import Fan, Zone
from expert.plant.risk.footprints import Shapes, step_profile
from expert.plant.risk.layers import Layers
from expert.plant.risk.polar import Compass, Indices, Singles, rings_within
from expert.plant.risk.runs import summed_by
from expert.plant.risk.setting import Setting
from expert.plant.risk.societal import by_size

#: A zone with fewer people only grazes a populated cell.
_NOBODY = 5e-4


@dataclass(frozen=True, eq=False)
class Tolls:
    """By case: the expected deaths, the most, and `moments[case]` the deaths in each of the setting's moments.

    The rest list each whole number of deaths that a case can cause, by formula 6, with its chance.
    """

    mean: Array
    most: Array
    moments: Singles
    case: Indices
    number: Indices
    chance: Array

    @classmethod
    def joined(cls, parts: Sequence[tuple["Tolls", Indices]], cases: int, moments: int) -> "Tolls":
        """Each part comes with the places of its cases. In the other cases nobody dies."""
        mean, most, drawn = np.zeros(cases), np.zeros(cases), np.zeros((cases, moments), np.float32)
        sizes: list[tuple[Indices, Indices, Array]] = [(np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0))]
        for part, places in parts:
            mean[places], most[places], drawn[places] = part.mean, part.most, part.moments
            sizes.append((places[part.case].astype(np.int32), part.number.astype(np.int32), part.chance))
        return cls(mean, most, drawn, *(np.concatenate(part) for part in zip(*sizes, strict=True)))


class Crowd:
    """People by `[ring, column, direction]`, where a column is a state with a spot at which the source may be."""

    def __init__(self, people: Singles, compass: Compass) -> None:
        self._compass, self._people = compass, np.ascontiguousarray(people)
        peopled = np.flatnonzero(self._people.reshape(len(people), -1).any(axis=1))
        #: The rings from the first to the last that hold anybody.
        self.rings = slice(int(peopled[0]), int(peopled[-1]) + 1) if peopled.size else slice(len(people), len(people))

    def under(self, footprints: Sequence[Singles], first: int) -> list[Singles | None]:
        """From each `[ring, layer * angle]`, which begins at ring `first`, to `[layer, column * axis]`."""
        start, people = self.rings.start, self._people.reshape(len(self._people), -1)
        angles, directions = self._compass.angles.size, self._compass.directions
        sides, width = self._compass.sides[:, 0], people.shape[1]
        twice = np.empty((max(each.shape[1] for each in footprints), width // directions, 2, directions), np.float32)
        left, right = _skewed(twice.reshape(-1, angles, width // directions, 2 * directions))
        killed: list[Singles | None] = []
        for each in footprints:
            if (stop := min(self.rings.stop, first + len(each))) > start:
                # Those of each column and direction who would die if they stood at each angle to the axis.
                met = each[start - first : stop - first].T @ people[start:stop]
                twice[: len(met)] = met.reshape(len(met), -1, 1, directions)
                layers = len(met) // angles
                killed.append((sides @ left[:layers] + sides @ right[:layers]).reshape(layers, width))
            else:
                killed.append(None)
        return killed


def _skewed(twice: Singles) -> tuple[Singles, Singles]:
    """Views `[layer, column, angle, axis]` of the direction that lies at each angle to the left and right of the axis.

    `twice[layer, angle, column, direction]` goes twice round.
    """
    (layers, angles, columns, both), (layer, angle, column, step) = twice.shape, twice.strides
    shape = layers, columns, angles, both // 2
    left = as_strided(twice, shape, (layer, column, angle + step, step))
    return left, as_strided(twice[..., both // 2 :], shape, (layer, column, angle - step, step))


def tolls_of(setting: Setting, layers: Layers, killed: Singles) -> Tolls:
    """`killed` is `[layer, state, spot, axis]`."""
    deaths, cases, spots = np.minimum(killed, setting.everyone[:, None, None]), layers.sizes.size, killed.shape[2]
    chances = np.concatenate([layering.chances for layering in layers.layerings])[:, :, None] / spots
    sizes, _ = by_size(deaths, chances, layers.case, cases)
    case, number = sizes.nonzero()
    chance, most, moments = sizes[case, number], np.zeros(cases), setting.moments
    np.maximum.at(most, layers.case, (deaths * (chances > 0)).reshape(len(deaths), -1).max(axis=1))
    layer, axis = np.array([layering.moments for layering in layers.layerings]).transpose(1, 0, 2)
    at = np.where(layer < 0, 0, layers.first[:, None] + layer)
    drawn = deaths[at, moments.state, (moments.along * spots).astype(np.intp), axis] * (layer >= 0)
    return Tolls(summed_by(case, number * chance, cases), most, drawn.astype(np.float32), case, number, chance)


def most_within(setting: Setting, heads: Crowd, radii: Array, zones: Sequence[Zone | None]) -> Array:
    """The most people in each zone, wherever it points and whenever it comes."""
    radii, most = radii[heads.rings], np.zeros(len(zones))
    near = {at: zone for at, zone in enumerate(zones) if zone and radii.size and zone.distance > radii[0]}
    distinct = {zone.ground: zone for zone in near.values()}
    if distinct:
        rings = rings_within(radii, np.array([zone.distance for zone in distinct.values()]))
        covered, first = Shapes([_shape(zone) for zone in distinct.values()]).footprints(
            0, radii, rings, setting.compass
        )
        parts = [covered[at : at + count] for at, count in zip(first.tolist(), rings.tolist(), strict=True)]
        found = dict(zip(distinct, np.array(heads.under(parts, heads.rings.start)).max(axis=(1, 2)), strict=True))
        most[list(near)] = [found[zone.ground] for zone in near.values()]
    return np.minimum(significant(most) * (most >= _NOBODY), setting.heads)


def _shape(zone: Zone) -> Shape:
    """1 within the zone."""
    ground = zone.ground
    if not isinstance(ground, Fan):
        x, half_width = np.array(ground.half_outline[::-1]).T
        return Patch(x, half_width, np.ones(1))
    if ground.radius == ground.side_radius:
        return Round(step_profile(ground.radius), ground.shift)
    return Sector(ground.half_angle, step_profile(ground.radius), step_profile(ground.side_radius))
