"""Excel workbooks as sheets of text.

Calamine reads the values. It shows a formula with no stored result, and an error, as an empty cell, so the
sheet's XML is searched for those.
"""

import io
import re
import zipfile
import zlib
from functools import partial
from xml.etree import ElementTree

from ..core.spelling import as_text
from .sheets import Sheet, column_letters
from .text import refusal

MAX_UNPACKED = 500_000_000
MAX_CELLS = 30_000_000

_CELL = rb'<(?:\w+:)?c (?=[^>]*?\br="(%s)([0-9]+)")([^>]*)(?<!/)>(.*?)</(?:\w+:)?c>'
_ANY_CELL = re.compile(_CELL % rb"[A-Z]+", re.DOTALL)
_ADDRESS = re.compile(rb'\br="([A-Z]+)([0-9]+)"[^>]*(?<!/)>')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]*)<")
_BUILT_IN_DECIMALS = {2: 2, 4: 2, 7: 2, 8: 2, 9: 2, 10: 4, 39: 2, 40: 2, 43: 2, 44: 2}
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    KeyError,
    ValueError,
    EOFError,
    NotImplementedError,
    RuntimeError,
    ElementTree.ParseError,
)


def read_workbook(content: bytes, source: str) -> tuple[list[Sheet], tuple[str, ...]]:
    """The visible sheets, and a remark for each hidden one."""
    import python_calamine

    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(source, "password-protected, or in the old .xls format; save it as .xlsx without a password")
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(item.file_size for item in archive.infolist()) > MAX_UNPACKED:
            raise refusal(source, f"unpacks to more than {MAX_UNPACKED / 1e6:.0f} MB; save it as CSV")
        parts = _sheet_parts(archive)
        never_calculated = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
        styles = _style_decimals(archive)
        workbook = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets, remarks = [], []
        for item in workbook.sheets_metadata:
            if item.visible != python_calamine.SheetVisibleEnum.Visible:
                remarks.append(f"{source}: the hidden sheet {item.name!r} was not read")
            elif item.typ == python_calamine.SheetTypeEnum.WorkSheet:
                xml = archive.read(parts[item.name])
                _check_extent(xml, source, item.name)
                values = workbook.get_sheet_by_name(item.name).to_python(skip_empty_area=False)
                rows = [[as_text(value) for value in row] for row in values]
                faults = _faults(xml, never_calculated)
                sheets.append(Sheet(source, item.name, rows, "", faults, partial(_decimals_shown, xml, styles)))
        return sheets, tuple(remarks)
    except (*_DAMAGE, OSError, python_calamine.CalamineError) as error:
        raise refusal(source, f"not a readable .xlsx workbook ({error})") from None


def _elements(archive: zipfile.ZipFile, part: str, path: str) -> list[ElementTree.Element]:
    return ElementTree.fromstring(archive.read(part)).findall(path)


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    links = {link.get("Id"): link.get("Target", "") for link in _elements(archive, "xl/_rels/workbook.xml.rels", "*")}
    parts = {}
    for sheet in _elements(archive, "xl/workbook.xml", "{*}sheets/{*}sheet"):
        target = links[next((value for key, value in sheet.attrib.items() if key.endswith("}id")), "")]
        parts[sheet.attrib["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
    return parts


def _column_index(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _check_extent(xml: bytes, source: str, name: str) -> None:
    """One stray cell in a far corner would make the reader allocate the whole rectangle."""
    columns, last_row = set(), 0
    for found in _ADDRESS.finditer(xml):
        columns.add(found[1])
        last_row = max(last_row, int(found[2]))
    last_column = max(map(_column_index, columns), default=0)
    if (last_column + 1) * last_row > MAX_CELLS:
        message = f"its cells reach column {column_letters(last_column)} and row {last_row:,}; delete the stray ones"
        raise refusal(source, message, f"sheet {name!r}")


def _faults(xml: bytes, never_calculated: bool) -> dict[tuple[int, int], str]:
    faults = {}
    if b't="e"' in xml or _FORMULA.search(xml):
        for letters, row, attributes, body in _ANY_CELL.findall(xml):
            stored = found[1] if (found := _VALUE.search(body)) else None
            position = (int(row) - 1, _column_index(letters))
            # A program that cannot calculate stores nothing, or a zero, and asks Excel to recalculate.
            placeholder = never_calculated and stored in (b"0", b"")
            if b't="e"' in attributes:
                faults[position] = f"the cell shows the error {(stored or b'').decode(errors='replace')}"
            elif _FORMULA.search(body) and (placeholder or (not stored and b't="str"' not in attributes)):
                faults[position] = (
                    "a formula with no stored value; open the workbook in Excel and save it, or paste values"
                )
    return faults


def _style_decimals(archive: zipfile.ZipFile) -> list[int]:
    if "xl/styles.xml" not in archive.namelist():
        return []
    decimals = dict(_BUILT_IN_DECIMALS)
    for item in _elements(archive, "xl/styles.xml", "{*}numFmts/{*}numFmt"):
        code = item.get("formatCode", "").partition(";")[0]
        zeros = re.search(r"\.(0+)", code)
        decimals[int(item.attrib["numFmtId"])] = (len(zeros[1]) if zeros else 0) + 2 * ("%" in code)
    return [
        decimals.get(int(xf.get("numFmtId", 0)), 0) for xf in _elements(archive, "xl/styles.xml", "{*}cellXfs/{*}xf")
    ]


def _decimals_shown(xml: bytes, styles: list[int], column: int) -> dict[int, int]:
    """Excel stores 0.50 as 0.5; only the format remembers the precision that was written."""
    shown = {}
    for _, row, attributes, _ in re.findall(_CELL % column_letters(column).encode(), xml, re.DOTALL):
        if (style := re.search(rb'\bs="([0-9]+)"', attributes)) and int(style[1]) < len(styles):
            shown[int(row) - 1] = styles[int(style[1])]
    return shown
