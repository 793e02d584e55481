"""CSV and its tab- and semicolon-separated relatives."""

import csv
import io
import re
from itertools import islice

from .sheets import HEADER_SEARCH_ROWS, Sheet, find_header
from .text import refusal

_DELIMITERS = ",;\t|"


def delimiter_of(text: str, known: set[str]) -> str:
    """The one that Excel's `sep=` line names, or else the one under which the header reads best."""
    if declared := re.match(r'"?sep=(.)', text):
        return declared[1]

    def score(delimiter: str) -> int:
        reader = csv.reader(io.StringIO(text[:100_000], newline=None), delimiter=delimiter)
        return find_header(list(islice(reader, HEADER_SEARCH_ROWS)), known)[1]

    return max(_DELIMITERS, key=score)


def read_delimited(text: str, source: str, known: set[str]) -> Sheet:
    delimiter = delimiter_of(text, known)
    # A space after a closing quote is harmless, but a strict reader would stop at it.
    text = re.sub(rf'(?<=[^"]") +(?={re.escape(delimiter)}|\r|\n|\Z)', "", text)
    rows: list[list[str]] = []
    try:
        rows.extend(
            csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True, strict=True)
        )
    except csv.Error as error:
        message = f"a quotation mark is not closed, or not doubled inside its cell ({error})"
        raise refusal(source, message, f"row {len(rows) + 1}") from None
    return Sheet(source, "", rows, delimiter)
