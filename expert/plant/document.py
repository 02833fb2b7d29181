"""Results as JSON: SI throughout, frequencies per year, and the same bytes for the same input."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, fields
from typing import Any, NamedTuple

from expert.files.json_writing import WrittenRows, json_pieces, rows_text
from expert.files.notes import Note, merged
from expert.physics.arrays import Array
from expert.plant.item import Item
from expert.plant.result import Consequence, Escalation, ItemSummary, Result, Scenario
from expert.plant.scenarios.listing import listing_of
from expert.plant.study.model import Study

RESULT_FORMAT = 1
_LISTED_ESCALATIONS = 10_000
_ESCALATION_KEYS = tuple(field.name for field in fields(Escalation))

Record = dict[str, Any]


def item_record(item: ItemSummary) -> Record:
    return {
        "id": item.id,
        "name": item.name,
        "unit": item.unit,
        "kind": item.kind,
        "substance": item.substance,
        "mass": item.mass,
        "rupture_mass": item.rupture_mass,
        "leak_frequency": item.leak_frequency,
    }


def leaf_record(row: Scenario) -> Record:
    return {
        "id": row.id,
        "item": row.item,
        "tree": row.tree,
        "initiator": row.initiator,
        "release": row.release,
        "outcomes": list(row.outcomes),
        "probability": row.probability,
        "frequency": row.frequency,
        "caused_by": row.caused_by,
        "path": row.path,
    }


def note_records(notes: Iterable[Note]) -> Record:
    found = tuple(notes)
    return {"assumptions": merged(found, "assumption"), "warnings": merged(found, "warning")}


class ItemRecords(NamedTuple):
    """An item's part of `trees_document`. Its scenarios are already text, so that a worker can do that too."""

    item: Record
    scenarios: str
    notes: tuple[Note, ...]


def item_records(item: Item) -> ItemRecords:
    listing = listing_of(item)
    scenarios = rows_text([leaf_record(row) for row in listing.scenarios()])
    return ItemRecords(item_record(listing.summary), scenarios, listing.notes)


def trees_document(study: Study, parts: Sequence[ItemRecords]) -> Record:
    return {
        "format": RESULT_FORMAT,
        "name": study.name,
        "method": study.method,
        "items": [part.item for part in parts],
        "scenarios": WrittenRows([part.scenarios for part in parts]),
        **note_records([*study.notes, *(note for part in parts for note in part.notes)]),
    }


def scenario_record(row: Scenario) -> Record:
    record = leaf_record(row)
    record["deaths"] = row.deaths
    if row.consequence:
        record["most_deaths"], record["casualties"] = row.consequence.most_deaths, row.consequence.casualties
    for key in ("further_causes", "outside_cause", "damage"):
        if value := getattr(row, key):
            record[key] = value
    return record


def consequence_record(consequence: Consequence) -> Record:
    effects = [
        {"outcome": effect.outcome, "zones": {zone.threshold: round(zone.distance, 1) for zone in effect.zones}}
        for effect in consequence.effects
    ]
    return {"release": dict(consequence.release), "effects": effects}


def result_json(result: Result) -> Iterator[str]:
    return json_pieces(_document(result))


def result_document(result: Result) -> Record:
    return {key: list(value) if isinstance(value, Iterator) else value for key, value in _document(result).items()}


def _document(result: Result) -> Record:
    """Scenarios with the same release and effects point to one entry of `consequences`. Both are made as read."""
    consequences = {id(row.consequence): row.consequence for row in result.rows if row.consequence}
    numbers = {key: number for number, key in enumerate(consequences)}

    def pointing(row: Scenario) -> Record:
        record = scenario_record(row)
        if row.consequence:
            record["consequence"] = numbers[id(row.consequence)]
        return record

    study = result.study
    return {
        "format": RESULT_FORMAT,
        "name": study.name,
        "method": study.method,
        "collective_risk": result.collective_risk,
        "r1": result.r1,
        "fn": _curve(result.fn),
        **({"fn_band": dict(zip(("low", "high"), map(_curve, result.fn_band), strict=True))} if result.fn_band else {}),
        "fn_by_kind": {title: _curve(curve) for title, curve in result.fn_by_kind.items()},
        "points": [
            {"id": point.id, "x": point.position[0], "y": point.position[1], "potential_risk": result.points[point.id]}
            for point in study.points
        ],
        "individual_risk": dict(result.individual_risk),
        "verdicts": [asdict(verdict) for verdict in result.verdicts],
        "items": [item_record(item) for item in result.items],
        "scenarios": map(pointing, result.rows),
        "consequences": map(consequence_record, consequences.values()),
        "domino": _domino(result) if result.with_domino else None,
        "tables": {
            table.id: [dict(zip(table.columns, row, strict=True)) for row in table.rows] for table in result.tables
        },
        **note_records(result.notes),
        "record": result.record,
    }


def _curve(fn: Array) -> list[list[float]]:
    return [[n, frequency] for n, frequency in enumerate(fn.tolist(), 1)]


def _domino(result: Result) -> Record:
    return {
        "depth": round(result.study.knowledge.number("domino.depth")),
        "cut_off": result.study.knowledge.number("domino.cut_off"),
        "dropped_frequency": result.dropped_frequency,
        "escalation_count": len(result.escalations),
        "escalations": [escalation_record(edge) for edge in result.escalations[:_LISTED_ESCALATIONS]],
    }


def escalation_record(edge: Escalation) -> Record:
    return {name: getattr(edge, name) for name in _ESCALATION_KEYS}
