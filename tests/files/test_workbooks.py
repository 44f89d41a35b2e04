import csv
import zipfile

import openpyxl
import pytest

from checking import INPUTS, PUSHOVER, check, written
from sidesway.files.records import read_record_file
from sidesway.files.text import InputError, TextFile, as_number


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def as_workbook(folder, name):
    """With a margin, and a sheet of notes before the table."""
    rows = csv.reader((INPUTS / name).read_text().splitlines())
    cells = [[None, *(cell if as_number(cell) is None else float(cell) for cell in row)] for row in rows]
    return workbook(
        folder / f"{name.partition('/')[0]}.xlsx", notes=[["Made up"], ["for a test"]], data=[[], *cells]
    )


def test_a_workbook_reads_as_its_csv_does(tmp_path):
    names = "pushover/sap2000_table.csv", "hazard/nz_nshm.csv", "portfolio/all_in_range.csv"
    found = []
    for pushover, hazard, portfolio in (
        [INPUTS / name for name in names],
        [as_workbook(tmp_path, n) for n in names],
    ):
        curves = check(written(tmp_path, PUSHOVER | {"table": pushover, "hazard": {"files": [hazard]}}))
        found.append([curves, check(written(tmp_path, {"kind": "portfolio", "table": portfolio}))])
    assert found[0] == found[1]
    (record,) = read_record_file(as_workbook(tmp_path, "record/time_last.csv"))
    assert (record.time_step, record.pga_g) == pytest.approx((0.02, 0.3))


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"x": [[1, 2], [3, 4]], "y": [[1, 2], [3, 4]]}, r"several sheets \(x, y\)"),
        ({"x": [[1, 2], [3, "=A2*2"]]}, "cell B2 of sheet x is a formula that was never calculated"),
        ({}, "is empty"),
    ],
)
def test_a_doubtful_workbook_is_refused(tmp_path, sheets, message):
    with pytest.raises(InputError, match=message):
        TextFile.open(workbook(tmp_path / "book.xlsx", **sheets))


def test_the_limit_holds_for_the_unpacked_size(tmp_path):
    path = workbook(tmp_path / "book.xlsx", x=[[1, 2]])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 3_000_000)
    with pytest.raises(InputError, match=r"unpacks to 3\.0 MB, over the limit of 1 MB"):
        TextFile.open(path, 1)


def test_a_workbook_cut_short_is_refused(tmp_path):
    path = workbook(tmp_path / "book.xlsx", x=[[1, 2]])
    path.write_bytes(path.read_bytes()[:-200])
    with pytest.raises(InputError, match="damaged workbook"):
        TextFile.open(path)
