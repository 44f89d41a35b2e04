"""An Excel workbook's table as tab-separated lines, so that every reader of text reads it too."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

# What SAP2000 and ETABS add to every export.
_BOOKKEEPING_SHEETS = ("program control",)


class WorkbookError(ValueError):
    """The cause alone; the caller knows the file."""


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\3\4") and b"xl/workbook" in content


def _text(cell: Any) -> str:
    """As a CSV export would have it, but with every digit."""
    if cell.value is None:
        return ""
    if isinstance(cell.value, int | float) and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{100 * cell.value:.12g}%"
    text = " ".join(str(cell.value).split())
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;|]', text) else text


def _rows(sheet: Any, formulas: Any, most_cells: int) -> Iterator[list[str]]:
    """`formulas` is the same sheet with its formulas in place of their results, or None if it has none."""
    for one in filter(None, (sheet, formulas)):
        one.reset_dimensions()  # the stated size may be wrong, or far too large
    written = formulas.iter_rows() if formulas else None
    for row in sheet.iter_rows():
        if (most_cells := most_cells - len(row) - 1) < 0:
            raise WorkbookError(f"sheet {sheet.title} spans more cells than the limit of its size allows")
        for cell, source in zip(row, next(written) if written else (), strict=False):
            if source.data_type == "f" and cell.value is None and cell.data_type == "n":
                raise WorkbookError(
                    f"cell {source.coordinate} of sheet {sheet.title} is a formula that was never calculated; "
                    "open the workbook in a spreadsheet and save it"
                )
        yield [_text(cell) for cell in row]


def _is_table(rows: list[list[str]]) -> bool:
    """A sheet of notes has one column of words."""
    return sum(sum(map(bool, row)) > 1 or bool(re.fullmatch(r"[-+.\de]+", "".join(row))) for row in rows) > 1


def _sheets(content: bytes, limit_mb: float) -> dict[str, list[list[str]]]:
    import openpyxl  # here, because it is slow to import and most files are text

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if (size := sum(part.file_size for part in archive.infolist()) / 1e6) > limit_mb:
            raise WorkbookError(f"unpacks to {size:.1f} MB, over the limit of {limit_mb} MB")
        parts = (archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/"))
        has_formulas = any(re.search(rb"<(\w+:)?f[ >]", part) for part in parts)
    values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    formulas = has_formulas and openpyxl.load_workbook(io.BytesIO(content), read_only=True, keep_links=False)
    return {
        sheet.title: list(_rows(sheet, formulas[sheet.title] if formulas else None, int(limit_mb * 1e6 / 4)))
        for sheet in values.worksheets
        if sheet.sheet_state == "visible" and sheet.title.casefold() not in _BOOKKEEPING_SHEETS
    }


def workbook_lines(content: bytes, limit_mb: float) -> list[str]:
    """The one sheet that holds a table, with a line for each of its rows. Macros and links are never followed."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, none of which hold data
            sheets = {name: rows for name, rows in _sheets(content, limit_mb).items() if any(map(any, rows))}
    except WorkbookError:
        raise
    except Exception as error:  # openpyxl raises whatever its parsers do
        raise WorkbookError(
            f"is a damaged workbook ({type(error).__name__}); save it again, or as CSV"
        ) from None
    if len(sheets) > 1:
        sheets = {name: rows for name, rows in sheets.items() if _is_table(rows)} or sheets
    if len(sheets) > 1:
        raise WorkbookError(f"has tables on several sheets ({', '.join(sheets)}); hide or remove all but one")
    rows = next(iter(sheets.values()), [])
    margin = min((next(n for n, cell in enumerate(row) if cell) for row in rows if any(row)), default=0)
    lines = ["\t".join(row[margin:]).rstrip("\t") for row in rows]
    if sum(map(len, lines)) > limit_mb * 1e6:  # one shared string may stand in every cell
        raise WorkbookError(f"holds more text than the limit of {limit_mb} MB")
    return lines
