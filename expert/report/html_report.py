"""The report as one page."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import get_args

import numpy as np

from expert.plant.result import Contributions, Result
from expert.report.audit_tables import note_lines
from expert.report.consequence_data import packed_consequences
from expert.report.drawing import Drawing, Style, line, rectangle
from expert.report.headline import headline_of, scope_of
from expert.report.map_layers import maps_of
from expert.report.outline import sections_of
from expert.report.packing import ITEMS_IN_A_PART, in_parts, packed, short, table_data
from expert.report.page import render_page, script_words
from expert.report.site_plan import HEIGHT, WIDTH, SitePlan, corners_of, place_of, plant_points
from expert.report.table import Table
from expert.report.tree_data import Parts
from expert.report.wording import BANDS, band_word
from expert.report.zone_tables import downwind
from expert.rules.entries import Status
from expert.rules.sentences import status_word

_SCRIPTS = (
    "elements.js",
    "plan.js",
    "data_table.js",
    "reasons.js",
    "tree.js",
    "curve.js",
    "site.js",
    "panel.js",
    "main.js",
)
#: A longer table is handed to the script, which pages, sorts and searches it.
_PLAIN_ROWS, _OPENING_ROWS = 16, 5
_LETTERS_IN_HALF_A_PAGE, _LETTERS_AROUND_A_BADGE = 92, 6


def report_html(result: Result, tables: Mapping[str, Table], trees: Parts, escalations: Parts) -> str:
    maps = maps_of(result)
    plan = SitePlan(result.study, maps[0].frame)
    layers = [one.draw(plan) for one in maps]
    sections = sections_of(result, tables)
    shown = [table for section in sections.values() for table in section.tables]
    long = {table.name: table for table in shown if len(table.rows) > _PLAIN_ROWS or table.name == "scenarios"}
    parts = {f"table-{name}": packed(table_data(table)) for name, table in long.items()}
    if result.contributions:
        parts["contributions"] = packed(_contributions(result.contributions))
    parts.update(_item_parts(result, trees, escalations))
    return render_page(
        "report.html",
        result.study.name,
        styles=["report.css"],
        scripts=_SCRIPTS,
        scope=scope_of(result),
        headline=headline_of(result),
        tables=tables,
        tones={band_word(band): tone for band, tone in zip(BANDS, ("good", "caution", "bad"), strict=True)},
        long_tables=set(long),
        opening=lambda table, rows=_OPENING_ROWS: replace(table, rows=table.rows[:rows]),
        sections=sections,
        plan=plan.drawing(layers),
        layers=layers,
        tabs=[(one.name, one.tab, corners_of(one.frame)) for one in maps],
        plan_keys=plan.keys(),
        swatch=_swatch,
        is_narrow=_is_narrow,
        items=result.items,
        points=[(point.id, point.position, result.points[point.id]) for point in result.study.points[:_PLAIN_ROWS]],
        warnings=note_lines(result, "warning"),
        data=_view(result, plan),
        packs=parts,
    )


def _view(result: Result, plan: SitePlan) -> dict[str, object]:
    places = {equipment.id: place_of(equipment) for equipment in result.study.equipment}
    return {
        "words": script_words(_SCRIPTS),
        "statuses": {status: status_word(status) for status in get_args(Status)},
        "view": {"width": WIDTH, "height": HEIGHT, "centre": plan.centre, "scale": plan.scale},
        "plant": corners_of(plant_points(result.study)),
        "downwind": downwind(result.study),
        "items": [(item.id, item.name, places[item.id]) for item in result.items],
        "itemsInPart": ITEMS_IN_A_PART,
    }


def _item_parts(result: Result, trees: Parts, escalations: Parts) -> Iterator[tuple[str, str]]:
    scenarios = defaultdict(list)
    for row in result.rows:
        scenarios[row.item].append(row)
    groups = in_parts([scenarios[item.id] for item in result.items])
    consequences = [packed_consequences(result.study, group) for group in groups]
    for topic, parts in {"consequences": consequences, "trees": trees(), "escalations": escalations()}.items():
        yield from ((f"{topic}-{index}", text) for index, text in enumerate(parts))


def _contributions(contributions: Contributions) -> dict[str, object]:
    """Flat lists by row, column and rank. A scenario's part of the total is in thousandths."""
    total = contributions.total[..., None]
    shares = np.divide(contributions.risk, total, out=np.zeros(contributions.risk.shape), where=total > 0)
    return {
        "x": contributions.x.round(1).tolist(),
        "y": contributions.y.round(1).tolist(),
        "total": [short(value) for value in total.ravel().tolist()],
        "ranks": shares.shape[-1],
        "scenario": np.ravel(contributions.scenario).tolist(),
        "share": np.rint(shares * 1000).astype(int).ravel().tolist(),
    }


def _is_narrow(table: Table) -> bool:
    """Whether it fits half the page's width."""
    heads = [max(column.title.split(), key=len, default="") for column in table.columns]
    lengths = (max(map(len, cells)) + 3 for cells in zip(heads, *table.first(100).shown(), strict=True))
    badges = sum(_LETTERS_AROUND_A_BADGE for column in table.columns if column.key == "band")
    return len(heads) < 6 and sum(lengths) + badges < _LETTERS_IN_HALF_A_PAGE


def _swatch(style: Style) -> Drawing:
    sample = line([(0, 7), (24, 7)], style.stroke, style.width, style.dash)
    return Drawing(24, 14, shapes=[sample if style.fill == "none" else rectangle(3, 1, 18, 12, style)])
