"""Bytes to text: the one place where a file is opened and its encoding settled."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ..core.errors import InputError, Problem

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Under Windows-1252, another script shows as a run of accented letters, and UTF-8 as pairs that start with Ã.
_NOT_WESTERN = re.compile("[^\\x00-\\x7f\\xa0…“”‘’–—•]{4}|Ã[\\xa1-\\xbf]|â€")


@dataclass(frozen=True)
class ReadOptions:
    """What the user says of a file that does not say it itself."""

    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None


DETECT = ReadOptions()


def refusal(source: object, message: str, place: str = "") -> InputError:
    return InputError(Problem(message, source=str(source), place=place))


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = b"" if path.stat().st_size > limit else file.read(limit + 1)
            if max(len(content), path.stat().st_size) > limit:
                raise refusal(path, f"larger than the limit of {limit / 1e6:,.0f} MB for this kind of file")
    except OSError as error:
        raise refusal(path, f"cannot be read: {error.strerror}") from None
    return content


def marked_encoding(content: bytes) -> str | None:
    """The encoding that the first bytes show: by a byte-order mark, or by UTF-16's zero bytes."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def decode(content: bytes, source: str, encoding: str | None = None) -> tuple[str, tuple[str, ...]]:
    """The text, and a remark if its encoding had to be presumed."""
    remarks: tuple[str, ...] = ()
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise refusal(source, "not a text file; it looks like a workbook or a PDF under the wrong name")
    chosen = marked_encoding(content) or encoding
    try:
        try:
            text = content.decode(chosen or "utf-8")
        except UnicodeDecodeError:
            if chosen:
                raise
            text = content.decode("cp1252")
            if odd := _NOT_WESTERN.search(text):
                raise UnicodeDecodeError("cp1252", content, odd.start(), odd.end(), "implausible") from None
            remarks = (f"{source}: not UTF-8, so read as Windows-1252; if names look wrong, give --encoding",)
    except LookupError:
        raise InputError(Problem(f"unknown encoding {chosen!r}; wanted a name such as cp1252", "--encoding")) from None
    except UnicodeError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        message = f"not valid {chosen or 'UTF-8 or Windows-1252'} text; save it as UTF-8, or give --encoding"
        raise refusal(source, message, f"line {line}") from None
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        raise refusal(source, "not a text file: it holds zero bytes")
    return text, remarks
