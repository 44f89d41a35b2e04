"""A block of numbers below any titles and above any closing remarks."""

import re
from dataclasses import dataclass

from sidesway.files.tables import Row, is_numeric, split_rows, with_point
from sidesway.files.text import TextFile, as_number, is_missing

_MOST_TITLE_LINES = 200
_MOST_NUMERIC_TITLES = 3


@dataclass(frozen=True)
class NumericBlock:
    titles: list[Row]
    lines: list[int]
    values: list[list[float]]

    def headings(self, file: TextFile) -> list[str]:
        """The titles' text for each column, such as a name above a unit; empty if none lines up with them."""
        width = len(self.values[0])
        found: list[list[str]] = []
        for row in self.titles[-2:]:
            # Between spaces, a unit in brackets belongs to the word before it.
            words = re.findall(
                r"[^\s#(\[]+(?:\s*[(\[][^)\]]*[)\]])?|[(\[][^)\]]*[)\]]", file.lines[row.line][:2000]
            )
            # A row with as many delimiters as the data lines up with them, though it ends in empty cells.
            lines = file.lines[row.line], file.lines[self.lines[0]]
            lines_up = any(0 < lines[0].count(mark) == lines[1].count(mark) >= width - 1 for mark in ",;\t")
            is_whole = len(row.cells) == width or (lines_up and (len(row.cells) > width or bool(found)))
            cells = [*row.cells, *[""] * width][:width] if is_whole else words
            found = [*found, cells] if len(cells) == width and not is_numeric(row) else []
        return [" ".join(parts).lstrip("# ") for parts in zip(*found, strict=True)]


def _is_prose(row: Row) -> bool:
    """Whether a row is a title or a remark, as opposed to data, whether sound or damaged."""
    if row.cells[0].startswith(("#", "%", "!", "//")) and not is_missing(row.cells[0]):
        return True
    numeric = sum(
        not cell or is_missing(cell) or as_number(with_point(cell)) is not None for cell in row.cells
    )
    words = sum(bool(re.search(r"[^\W\d_]{2}", cell)) and not is_missing(cell) for cell in row.cells)
    if numeric == len(row.cells) - 1 > 0 and all(re.search(r"\d[.,]\d", cell) for cell in row.cells):
        return False  # a row of data with something stray in one cell
    starts_as_number = bool(re.match(r"[+-]?[.,]?\d", row.cells[0])) or is_missing(row.cells[0])
    return numeric < len(row.cells) and (
        not starts_as_number or words > 1 or (" " in row.cells[0].strip() and words > 0)
    )


def read_numeric_block(file: TextFile) -> NumericBlock:
    rows = list(split_rows(file))
    first = next(
        (position for position, row in enumerate(rows[:_MOST_TITLE_LINES]) if not _is_prose(row)), None
    )
    if first is None:
        raise file.fault("holds no table of numbers, and is in no format that sidesway reads")
    # A title may be a bare number, such as a year, if it stands between two others that are sentences.
    for position in range(first + 1, min(first + _MOST_NUMERIC_TITLES + 1, len(rows) - 1)) if first else ():
        if _is_prose(rows[position]) and len(re.findall(r"[^\W\d_]{2,}", " ".join(rows[position].cells))) > 1:
            first = next((p for p in range(position, len(rows)) if not _is_prose(rows[p])), first)
            break
    last = len(rows)
    while _is_prose(rows[last - 1]) and re.match(
        r"[#%!/*=-]{1,80}(\s|$)|\W{0,80}(end|eof|fin)\b", " ".join(rows[last - 1].cells), re.I
    ):
        last -= 1
    data = rows[first:last]
    values = [[file.number(with_point(cell), row.line) for cell in row.cells] for row in data]
    return NumericBlock(rows[:first], [row.line for row in data], values)
