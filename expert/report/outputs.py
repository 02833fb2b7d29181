"""The files of a run, by name."""

from collections.abc import Callable, Collection, Iterator, Mapping
from pathlib import Path

from expert.files.output import Content
from expert.plant.result import Result
from expert.plant.workers import Workers
from expert.report.html_report import report_html
from expert.report.result_tables import plain_scenarios
from expert.report.spreadsheets import csv_bytes, xlsx_bytes
from expert.report.table import Table
from expert.report.tree_data import Parts, started_escalations

EXPORTS = ("word", "excel", "geojson", "svg", "graphml")
_OPTIONAL_FILES = (
    "report.docx", "tables.xlsx", "contours.geojson", "zones.geojson", "domino.graphml", "tables/*.csv", "trees/*.svg",
    "trees/*.graphml",
)  # fmt: skip


def report_files(
    result: Result, tables: Mapping[str, Table], exports: Collection[str], workers: Workers, trees: Parts
) -> dict[str, Content]:
    """The page, each table as CSV, and the exports that are asked for. Their libraries are imported only then.

    The page comes last and is made only as it is written, which gives the workers time to pack its parts.
    """
    escalations = started_escalations(result, workers)
    files: dict[str, Content] = {"scenarios.csv": csv_bytes(plain_scenarios(result))}
    files.update({f"tables/{name}.csv": csv_bytes(table) for name, table in tables.items() if name != "scenarios"})
    if "excel" in exports:
        files["tables.xlsx"] = xlsx_bytes(tables.values())
    if "word" in exports:
        from expert.report.word_report import report_docx

        files["report.docx"] = report_docx(result, tables)
    if "geojson" in exports:
        from expert.report.geojson_export import contours_geojson, zones_geojson

        files.update({"contours.geojson": contours_geojson(result), "zones.geojson": zones_geojson(result)})
    if "svg" in exports:
        from expert.report.tree_export import svg_files

        files.update(svg_files(result))
    if "graphml" in exports:
        from expert.report.tree_export import graphml_files

        files.update(graphml_files(result))
    return {**files, "report.html": _later(lambda: report_html(result, tables, trees, escalations))}


def _later(text: Callable[[], str]) -> Iterator[str]:
    yield text()


def left_over(folder: Path, written: Collection[str]) -> list[str]:
    """Files that an earlier run wrote and this one did not, and whose figures may therefore differ."""
    found = (path.relative_to(folder).as_posix() for pattern in _OPTIONAL_FILES for path in folder.glob(pattern))
    return sorted(set(found) - set(written))
