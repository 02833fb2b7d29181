"""Data for a page's script: short numbers, texts kept once, and parts that are unpacked only when wanted."""

import base64
import zlib
from collections.abc import Sequence
from operator import itemgetter
from typing import TypeVar

from expert.files.json_writing import dumped
from expert.report.table import Table

T = TypeVar("T")

ITEMS_IN_A_PART = 20
#: Level 6 takes half as long again, for a page that is 4 % smaller.
_COMPRESSION = 5


class Distinct:
    """Values that are kept once, and named by their index."""

    def __init__(self) -> None:
        self._indices: dict[object, int] = {}

    def index(self, value: object) -> int:
        return self._indices.setdefault(value, len(self._indices))

    def all(self) -> list[object]:
        return list(self._indices)


def in_parts(items: Sequence[T]) -> list[Sequence[T]]:
    return [items[start : start + ITEMS_IN_A_PART] for start in range(0, len(items), ITEMS_IN_A_PART)]


def short(value: float) -> float:
    """As many digits as a page shows."""
    return round(value) if abs(value) >= 100 else float(f"{value:.3g}")


def packed(data: object) -> str:
    return base64.b64encode(zlib.compress(dumped(data).encode(errors="replace"), _COMPRESSION)).decode()


def table_data(table: Table) -> list[dict[str, object]]:
    """Column by column. One of numbers holds them, and any other holds its distinct texts and each row's index."""
    data: list[dict[str, object]] = []
    for index, column in enumerate(table.columns):
        cells = [*map(itemgetter(index), table.rows)]
        head = {"key": column.key, "title": column.title, "kind": column.kind}
        if column.kind == "text":
            texts = {cell: index for index, cell in enumerate(dict.fromkeys(cells))}
            data.append({**head, "texts": [*map(column.show, texts)], "cells": [*map(texts.get, cells)]})
        else:
            exact = column.kind == "share" or column.digits > 3
            figures = [cell if exact or not isinstance(cell, float) else short(cell) for cell in cells]
            data.append({**head, "digits": column.digits, "cells": figures})
    return data
