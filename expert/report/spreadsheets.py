"""CSV files and Excel workbooks in which text stays text, and numbers keep all their digits."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from types import NoneType
from typing import Any

from expert.files.json_writing import dumped
from expert.report.formats import printable
from expert.report.office import repeatable
from expert.report.table import Cell, Column, Table

_NUMBER_FORMATS = {"frequency": "0.00E+00", "share": "0.0%"}
_FORMULA_SIGNS = ("=", "+", "-", "@")
_LONGEST_SHEET_NAME = 31
_LONGEST_CELL, _LONGEST_LINE = 32767, 70


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if not isinstance(cell, str):
        return cell
    text = printable(cell)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_SIGNS) else text


def _csv_column(cells: Sequence[Any]) -> Iterable[Cell]:
    """Most columns of text repeat a few values, and the JSON writer is the quickest at numbers."""
    kinds = set(map(type, cells))
    if kinds <= {str, NoneType}:
        return map({cell: _csv_cell(cell) for cell in set(cells)}.get, cells)
    if kinds == {float} and all(map(math.isfinite, cells)):
        return dumped(cells)[1:-1].split(",")
    return map(_csv_cell, cells)


def csv_bytes(table: Table) -> bytes:
    """Columns are headed by their keys. Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(_csv_cell(column.key) for column in table.columns)
    writer.writerows(zip(*map(_csv_column, zip(*table.rows, strict=True)), strict=True))
    text = stream.getvalue()
    # Excel reads a file as UTF-8 only if it starts with the byte order mark.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def xlsx_bytes(tables: Iterable[Table]) -> bytes:
    """A workbook with a sheet for each table."""
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    book.properties.creator = "Risk Expert"
    for table in tables:
        _fill_sheet(book.create_sheet(_sheet_name(table.title or table.name, book.sheetnames)), table)
    stream = io.BytesIO()
    book.save(stream)
    return repeatable(stream.getvalue())


def _sheet_name(title: str, taken: Sequence[str]) -> str:
    stem = " ".join(re.sub(r"[\[\]:*?/\\']", " ", printable(title)).split()) or "1"
    name, copy = stem[:_LONGEST_SHEET_NAME].strip(), 1
    while name.lower() in map(str.lower, taken):
        copy += 1
        name = f"{stem[: _LONGEST_SHEET_NAME - 4]} {copy}"
    return name


def _width(column: Column, cells: Iterable[Cell]) -> int:
    longest_word = max(map(len, column.title.split()), default=0)
    longest_text = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
    return min(max(longest_word + 5, len(column.title) // 2 + 5, longest_text + 2, 12), _LONGEST_LINE)


def _fill_sheet(sheet: Any, table: Table) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    wrapped = Alignment(wrap_text=True, vertical="top")

    def text_cell(words: str) -> Any:
        text = printable(words)[:_LONGEST_CELL]
        cell = WriteOnlyCell(sheet, text)
        cell.data_type = "s"
        if text.startswith(_FORMULA_SIGNS):
            cell.quotePrefix = True
        if len(text) > _LONGEST_LINE:
            cell.alignment = wrapped
        return cell

    def written(value: Cell, column: Column) -> Any:
        """A bare value is written much faster than a cell, so it serves wherever it cannot be misread."""
        if isinstance(value, bool | str):
            text = column.show(value)
            return text if len(text) <= _LONGEST_LINE and text[:1].isalnum() else text_cell(text)
        if value is None or column.kind not in _NUMBER_FORMATS:
            return value
        cell = WriteOnlyCell(sheet, value)
        cell.number_format = _NUMBER_FORMATS[column.kind]
        return cell

    for index, column in enumerate(table.columns):
        cells = (row[index] for row in table.rows)
        sheet.column_dimensions[get_column_letter(index + 1)].width = _width(column, cells)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(table.columns))}{len(table.rows) + 1}"
    heads = [text_cell(column.title) for column in table.columns]
    for head in heads:
        head.font, head.fill, head.alignment = Font(bold=True), PatternFill("solid", fgColor="E8EDF2"), wrapped
    sheet.append(heads)
    for row in table.rows:
        sheet.append([written(value, column) for value, column in zip(row, table.columns, strict=True)])
