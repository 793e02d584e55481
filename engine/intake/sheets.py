"""A table as rows of text, and the search for its header."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ..core.spelling import name_of

HEADER_SEARCH_ROWS = 100


@dataclass
class Sheet:
    """`delimiter` is empty for a workbook's sheet, whose numbers need no decimal convention."""

    source: str
    name: str
    rows: list[list[str]]
    delimiter: str = ""
    # Cells that hold no usable value, by (row, column) from 0, each with the reason.
    faults: dict[tuple[int, int], str] = field(default_factory=dict)
    # For a column: the decimals that each of its cells is formatted to show, by row.
    decimals_shown: Callable[[int], dict[int, int]] = lambda column: {}

    def place(self, row: int, column: int | None = None) -> str:
        parts = [f"sheet {self.name!r}" if self.name else "", f"row {row + 1}"]
        return ", ".join(filter(None, [*parts, "" if column is None else f"column {column_letters(column)}"]))


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def squeezed(heading: str) -> str:
    """The form in which `Earned Premium`, `earned_premium` and `EarnedPremium` are the same."""
    return name_of(heading).replace("_", "")


def find_header(rows: Sequence[Sequence[str]], known: set[str]) -> tuple[int, int]:
    """The first row with the most known headings, and how many it has."""
    wanted = set(map(squeezed, known))
    scores = [len(wanted.intersection(squeezed(cell[:80]) for cell in row)) for row in rows[:HEADER_SEARCH_ROWS]]
    best = max(scores, default=0)
    return (scores.index(best) if scores else 0), best
