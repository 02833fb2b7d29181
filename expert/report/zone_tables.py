"""The zones of a result: how far each kind of accident reaches from each item, and where that lies on the plan."""

import cmath
import math
from typing import NamedTuple

from expert.files.language import tr
from expert.plant.effects.zones import Fan, Zone
from expert.plant.result import EffectSummary, Result, Scenario
from expert.plant.study.model import Point, Study
from expert.report.table import Cell, Column, Table
from expert.report.wording import with_unit
from expert.trees.event.graph import outcome_titles


class PlacedZone(NamedTuple):
    scenario: Scenario
    effect: EffectSummary
    zone: Zone


def largest_zones(result: Result, by_section: bool = False) -> list[PlacedZone]:
    """For each item, outcome and threshold, the zone that reaches farthest. A line may have one for each section."""
    lines = {item.id for item in result.items if item.route and by_section}
    largest: dict[tuple[str, str, object], dict[str, PlacedZone]] = {}
    seen: set[int] = set()
    for scenario in result.rows:
        for effect in scenario.consequence.effects if scenario.consequence else ():
            if id(effect) in seen:
                continue
            seen.add(id(effect))
            own = largest.setdefault((scenario.item, effect.outcome, scenario.item in lines and effect.origin), {})
            for zone in effect.zones:
                if not (rival := own.get(zone.threshold)) or zone.distance > rival.zone.distance:
                    own[zone.threshold] = PlacedZone(scenario, effect, zone)
    return [placed for key in sorted(largest, key=lambda key: key[:2]) for placed in largest[key].values()]


def zones_table(study: Study, zones: list[PlacedZone]) -> Table:
    columns = [
        Column("item", tr("Item")),
        Column("outcome", tr("Outcome")),
        Column("threshold", tr("Threshold of harm")),
        Column("distance", with_unit(tr("Reach"), "m"), "number"),
        Column("scenario", tr("Scenario")),
    ]
    rows: list[list[Cell]] = [
        [
            *(placed.scenario.item, outcome_titles(study.knowledge, [placed.effect.outcome])),
            *(placed.zone.label, placed.zone.distance, placed.scenario.id),
        ]
        for placed in zones
    ]
    note = tr(
        "The farthest of each item's scenarios with that outcome, in the worst weather, from the effect's origin."
    )
    return Table("zones", tr("Largest zones of harm"), columns, rows, note)


def downwind(study: Study) -> float:
    """Where the most frequent wind blows to, in radians from east towards north."""
    shares = study.weather.shares.sum(axis=(0, 1))
    return math.tau * (0.75 - int(shares.argmax()) / len(shares))


def outline_on_plan(zone: Zone, origin: Point, angle: float) -> list[Point]:
    turned = (complex(*origin) + complex(*point) * cmath.rect(1, angle) for point in zone.outline)
    return [(point.real, point.imag) for point in turned]


def reach_on_plan(zone: Zone, origin: Point, corners: int = 72) -> list[Point]:
    """The circle within which the zone lies, wherever it points."""
    circle = (complex(*origin) + cmath.rect(zone.distance, math.tau * corner / corners) for corner in range(corners))
    return [(point.real, point.imag) for point in circle]


def is_round(zone: Zone) -> bool:
    ground = zone.ground
    return isinstance(ground, Fan) and not ground.shift and ground.radius == ground.side_radius
