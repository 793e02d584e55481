"""A rule's tables as exact numbers, checked when the rule is loaded."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import Any

from .errors import quoted
from .model import Table
from .spelling import read_exact


@dataclass(frozen=True)
class TableData:
    columns: dict[str, Sequence[Any]]
    index: dict[tuple[str, ...], int]

    def disorder(self, name: str) -> str | None:
        """What is wrong, if the column cannot serve as lower bounds."""
        for number, (lower, upper) in enumerate(pairwise(self.columns[name]), start=2):
            if upper <= lower:
                return f"column {name} is out of order: row {number} must be above row {number - 1}"
        return None


def read_table(table: Table) -> TableData:
    if unknown := [key for key in table.keys if key not in table.columns]:
        raise ValueError(f"the key `{unknown[0]}` is not one of the columns")
    columns: dict[str, list[Any]] = {name: [] for name in table.columns}
    index: dict[tuple[str, ...], int] = {}
    for number, row in enumerate(table.rows, start=1):
        if len(row) != len(columns):
            raise ValueError(f"row {number} has {len(row)} cells for {len(columns)} columns")
        cells = dict(zip(columns, row, strict=True))
        for name, cell in cells.items():
            if is_text(table, name):
                columns[name].append(cell if isinstance(cell, str) else ", ".join(cell))
                continue
            try:
                columns[name].append(read_exact(str(cell)))
            except ValueError as error:
                raise ValueError(f"row {number}, column {name}: found {quoted(cell)}; wanted {error}") from None
        choices = ([cell] if isinstance(cell := cells[key], str) else cell for key in table.keys)
        for keys in product(*choices) if table.keys else ():
            if index.setdefault(keys, number - 1) != number - 1:
                raise ValueError(f"rows {index[keys] + 1} and {number} both match {', '.join(keys)}")
    return TableData({name: tuple(cells) for name, cells in columns.items()}, index)


def is_text(table: Table, column: str) -> bool:
    return column in table.keys or table.columns[column].show == "text"
