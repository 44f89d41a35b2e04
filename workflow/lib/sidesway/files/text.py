"""The one place where a user's file becomes lines of text, and text becomes numbers."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from sidesway.files.workbook import WorkbookError, is_workbook, workbook_lines

LARGEST_FILE_MB = 100

NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?"
_NUMBER = re.compile(NUMBER, re.ASCII)
_MISSING = re.compile(
    r"[+-]?(nan(\(ind\))?|inf(inity)?|n/?a|null|none|\*{3,}|#n/?a|#[a-z/0]+[!?]|1\.#\w+)", re.IGNORECASE
)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PACKED = {
    b"PK\3\4": "a zip archive",
    b"\xd0\xcf\x11\xe0": "an Excel workbook in the old .xls format, or with a password",
    b"\x1f\x8b": "a gzip archive",
    b"%PDF": "a PDF",
}
_LOOKALIKES = str.maketrans(
    {"\u2212": "-", "\xa0": " ", "\u202f": " ", "\ufeff": None, "\u200b": None, "\x1a": None}
)


class InputError(ValueError):
    """A fault in a user's file; the message is whole without a traceback."""


class InputWarning(UserWarning):
    """A doubt about a user's file that was read all the same."""


def _encoding(content: bytes) -> str:
    for mark, name in _MARKS:
        if content.startswith(mark):
            return name
    head = content[:400]
    for name, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > 0.8 * len(high_bytes) > 0:
            return name
    return "utf-8"


@dataclass(frozen=True)
class TextFile:
    """`guessed_encoding` marks a file that is not Unicode: its letters beyond ASCII were read as Windows-1252."""

    path: Path
    lines: list[str]
    guessed_encoding: bool = False

    @classmethod
    def open(cls, path: str | Path, limit_mb: float = LARGEST_FILE_MB) -> Self:
        path = Path(path)
        try:
            if not path.is_file():
                raise InputError(f"{path}: {'is not a file' if path.exists() else 'there is no such file'}")
            if (size := path.stat().st_size / 1e6) > limit_mb:
                raise InputError(f"{path}: is {size:.1f} MB, over the limit of {limit_mb} MB")
            content = path.read_bytes()
        except OSError as error:
            raise InputError(f"{path}: cannot be read: {error.strerror}") from None
        if is_workbook(content):
            return cls._from_workbook(path, content, limit_mb)
        for mark, kind in _PACKED.items():
            if content.startswith(mark):
                raise InputError(f"{path}: is {kind}; unpack it, or save it as text, CSV or .xlsx")
        encoding, guessed = _encoding(content), False
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            if encoding != "utf-8":
                raise InputError(
                    f"{path}: is damaged or cut short; it begins as {encoding.upper()}"
                ) from None
            text, guessed = content.decode("cp1252", errors="replace"), True
        text = text.translate(_LOOKALIKES).rstrip("\0")
        if "\0" in text:
            raise InputError(f"{path}: is binary, not text")
        if not text.strip():
            raise InputError(f"{path}: is empty")
        return cls(path, text.split("\n") if "\r" not in text else re.split(r"\r{0,2}\n|\r", text), guessed)

    @classmethod
    def _from_workbook(cls, path: Path, content: bytes, limit_mb: float) -> Self:
        try:
            lines = [line.translate(_LOOKALIKES) for line in workbook_lines(content, limit_mb)]
        except WorkbookError as error:
            raise InputError(f"{path}: {error}") from None
        if not any(map(str.strip, lines)):
            raise InputError(f"{path}: is empty")
        return cls(path, lines)

    def remark(self, text: str, index: int | None = None) -> str:
        """A sentence about this file, or about the line that `index` counts from zero."""
        return f"{self.path}{'' if index is None else f', line {index + 1}'}: {text}"

    def fault(self, cause: str, index: int | None = None) -> InputError:
        return InputError(self.remark(cause, index))

    def require_known_encoding(self, text: str, index: int | None, what: str) -> None:
        """Windows-1252 is the usual code page, but a run of its accented letters suggests another script."""
        if self.guessed_encoding and re.search(r"[^\x00-\x7f]{3}|\ufffd", text):
            raise self.fault(f"{what} is in an unknown encoding; save the file as UTF-8", index)

    def find(self, pattern: str, within: int = 200) -> tuple[int, re.Match[str]] | None:
        """The first of the opening lines to match, in any letter case."""
        matches = (re.search(pattern, line[:2000], re.IGNORECASE) for line in self.lines[:within])
        return next(((index, match) for index, match in enumerate(matches) if match), None)

    def number(self, cell: str, index: int | None, what: str = "") -> float:
        """`what` names the cell in a message."""
        value = as_number(cell)
        if value is None:
            cause = (
                "is missing"
                if not cell
                else "is not a finite number"
                if is_missing(cell)
                else "is not a number"
            )
            raise self.fault(
                " ".join(filter(None, [what or "a value", cell and repr(cell[:40]), cause])), index
            )
        return value


def as_number(cell: str) -> float | None:
    """Fortran's D exponent is a number; NaN, infinity and an overflow are not."""
    if len(cell) > 60 or not _NUMBER.fullmatch(cell):
        return None
    value = float(cell.replace("D", "e").replace("d", "e"))
    return value if abs(value) < 1e300 else None


def is_missing(cell: str) -> bool:
    """Whether a program wrote this in place of a number."""
    return bool(_MISSING.fullmatch(cell))
