import json

import numpy as np
import pandas as pd
import pytest

import record_files as write
from helpers import SAMPLES
from record_files import STEP, motion, save
from sidesway.files import text
from sidesway.files.records import read_record_file
from sidesway.files.text import InputError
from sidesway_workflow.cli import main

STATED = {"time_step": STEP, "units": "cm/s2"}
# Each format's lines from three motions, which of them it holds, and what the user must state.
FORMATS = {
    "at2": (lambda m: write.at2(m[0]), 1, {}),
    "at2 old": (lambda m: write.at2(m[0], "{count}    0.0100    NPTS, DT"), 1, {}),
    "at2 run together": (lambda m: write.at2(m[0], form="% .6E"), 1, {}),
    "at2 long header and trailer": (
        lambda m: [*write.at2(m[0], extra=["FILTERED 0.1 TO 40 HZ", "", "NOTE"]), "*** End ***"],
        1,
        {},
    ),
    "esm": (lambda m: write.esm(m[0]), 1, {}),
    "itaca": (lambda m: write.itaca(m[0]), 1, {}),
    "asa": (lambda m: write.asa(*m, declared_off=2), 3, {}),
    "knet": (lambda m: write.knet(m[0]), 1, {}),
    "csmip": (lambda m: write.csmip(*m[:2]), 2, {}),
    "csmip in capitals": (lambda m: [*(line.upper() for line in write.csmip(m[0])), "\x1a"], 1, {}),
    "column": (lambda m: write.rows(m[0], 1, "%.5f"), 1, STATED),
    "column with titles": (
        lambda m: ["El Centro 1940 NS", "200 points at 0.01 s", *write.rows(m[0], 1, "%.5f")],
        1,
        STATED,
    ),
    "column after its count": (lambda m: ["200 0.01", *write.rows(m[0], 1, "%.5f")], 1, STATED),
    "column with decimal commas": (
        lambda m: [x.replace(".", ",") for x in write.rows(m[0], 1, "%.5f")],
        1,
        STATED,
    ),
    "wrapped": (lambda m: write.rows(m[0], 7, "%14.5E"), 1, STATED),
    "wrapped evenly": (lambda m: write.rows(m[0], 4, "%14.5E"), 1, STATED),
    "wrapped and run together": (lambda m: write.rows(m[0], 4, "% .5E"), 1, STATED),
    "time and three channels": (lambda m: write.timed(*m, separator="  "), 3, {"units": "cm/s2"}),
    "csv with units": (lambda m: write.timed(*m[:2], heading="Time (s),NS (cm/s²),EW (gal)"), 2, {}),
    "csv with velocity": (lambda m: write.timed(*m[:2], heading="t,acc_gal,vel"), 1, {}),
    "semicolons": (
        lambda m: [x.replace(".", ",") for x in write.timed(m[0], heading="t;a [cm/s2]", separator=";")],
        1,
        {},
    ),
}
SAVED = [
    ("utf-8", "\n"),
    ("utf-8-sig", "\r\n"),
    ("utf-16", "\r\n"),
    ("utf-16-be", "\r"),
    ("cp1252", "\r\r\n"),
]


@pytest.mark.parametrize("seed", range(len(SAVED)))
@pytest.mark.parametrize("name", FORMATS)
def test_any_motion_comes_back_however_it_was_saved(tmp_path, name, seed):
    lines, count, stated = FORMATS[name]
    rng = np.random.default_rng(seed)
    motions = [motion(10 * seed + n, peak=rng.uniform(5, 900)) for n in range(3)]
    messy = lines(motions)
    if seed:
        messy = [line + " " * rng.integers(3) for line in messy]
        messy.insert(len(messy) - 3, "")
    records = read_record_file(save(tmp_path / "record.dat", messy, *SAVED[seed]), **stated)
    assert len(records) == count
    for record, values in zip(records, motions, strict=False):
        assert record.time_step == pytest.approx(STEP)
        assert record.acceleration == pytest.approx(values / 100, abs=1e-4)


@pytest.mark.parametrize("name", FORMATS)
def test_damage_is_an_input_error_and_never_a_crash(tmp_path, name):
    lines, _, stated = FORMATS[name]
    rng, path = np.random.default_rng(0), tmp_path / "damaged"
    whole = "\n".join(lines([motion(n, 100) for n in range(3)])).encode()
    refused = 0
    for _ in range(60):
        at, junk = (
            rng.integers(len(whole)),
            rng.choice([b"", b"0", b"-", b"\n", b":", b'"', b"\xff", b"E999", b"/"]),
        )
        path.write_bytes(whole[:at] + junk + whole[at + rng.choice([0, 1, 9, 200, len(whole)]) :])
        try:
            assert all(0 < record.pga_g <= 5 for record in read_record_file(path, **stated))
        except InputError as error:
            assert str(error).startswith(str(path))
            refused += 1
    assert refused > 0


@pytest.mark.parametrize("name", ["at2", "at2 old", "esm", "itaca", "asa", "knet", "csmip"])
def test_a_file_cut_short_is_refused(tmp_path, name):
    lines = FORMATS[name][0]([motion(n) for n in range(3)])
    for share in (0.6, 0.9):
        with pytest.raises(InputError, match=r"line \d+: .*cut short"):
            read_record_file(save(tmp_path / "cut", lines[: int(share * len(lines))]))


def changed(lines, index, line):
    return [*lines[:index], *([] if line is None else [line]), *lines[index + 1 :]]


M = motion()
COLUMN = write.rows(M, 1, "%.5f")


@pytest.mark.parametrize(
    ("lines", "stated", "message"),
    [
        (COLUMN, {}, "does not state its units .* or its time step"),
        (write.timed(M), {}, r"does not state its units \(--units, or units in config\)$"),
        (write.at2(M), {"units": "m/s2"}, "states its units as g, not m/s2"),
        (write.timed(M), {"units": "cm/s2", "time_step": 0.02}, "states its time step as 0.01 s, not 0.02 s"),
        (
            COLUMN,
            {"units": "g", "time_step": STEP},
            rf"line {np.abs(M).argmax() + 1}: .* 250 g .*implausible",
        ),
        (COLUMN, {"units": "g", "time_step": -1}, "a time step of -1 s"),
        (changed(COLUMN, 49, "NaN"), STATED, "line 50: .*not a finite number"),
        (changed(COLUMN, 0, "nan"), STATED, "line 1: .*not a finite number"),
        (changed(COLUMN, 1, "abc"), STATED, "line 2: .*'abc' is not a number"),
        (changed(COLUMN, 199, "1.2e"), STATED, "line 200: .*'1.2e' is not a number"),
        (changed(write.at2(M), 9, " NaN 0 0 0 0"), {}, "line 10: .*not a finite number"),
        (changed(write.timed(M), 0, "about 0.00,1.5"), STATED, "line 1: .*'about 0.00' is not a number"),
        (changed(write.timed(M), 80, None), STATED, "line 81: uneven time steps"),
        (changed(write.timed(M, M), 7, "0.07,,1.0"), STATED, "line 8: a value is missing"),
        (changed(write.timed(M, M), 199, "1.99,1.0"), STATED, "line 200: .*cut short"),
        (
            changed(write.esm(M), 6, "PGA_CM/S^2: 125.0"),
            {},
            "line 7: .*peak of 125, but its data peak at 250",
        ),
        (write.at2(M, what="VELOCITY"), {}, "line 3: this is a velocity record"),
        (write.esm(M, "DISPLACEMENT", "cm"), {}, "this is a displacement record"),
        (write.esm(M, "ACCELERATION RESPONSE SPECTRUM"), {}, "this is a response spectrum"),
        (write.timed(np.abs(M), heading="Period (s),Sa (g)"), STATED, "this is a response spectrum"),
        (write.timed(M, heading="time,velocity (cm/s)"), STATED, "this is a velocity record"),
        ([f"{a:.4f} {b:.4f}" for a, b in zip(M, motion(1), strict=True)], STATED, "2 channels side by side"),
        (["0.0"] * 50, STATED, "all zeros"),
        (["Dear colleague,", "no data today."], STATED, "holds no table of numbers"),
        (["PK\3\4"], STATED, "zip archive"),
        ([""], STATED, "is empty"),
    ],
)
def test_a_fault_is_named_with_its_place(tmp_path, lines, stated, message):
    with pytest.raises(InputError, match=rf"bad\.txt.*{message}"):
        read_record_file(save(tmp_path / "bad.txt", lines), **stated)


def test_channels_may_differ_in_length(tmp_path):
    for lines in (write.asa(M[:150], M), write.csmip(M[:150], M)):
        assert [len(r.acceleration) for r in read_record_file(save(tmp_path / "r", lines))] == [150, 200]


def test_an_oversized_file_is_refused_unread(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(int(1.01e6 * text.LARGEST_FILE_MB))
    with pytest.raises(InputError, match="over the limit of 100 MB"):
        read_record_file(tmp_path / "huge")


def test_the_command_prints_a_fault_without_a_traceback(tmp_path, capsys):
    assert main(["spectrum", str(save(tmp_path / "a.txt", COLUMN))]) == 1
    assert capsys.readouterr().err.startswith(f"sidesway: {tmp_path}/a.txt: does not state")


def test_the_command_plots_any_name(tmp_path, capsys):
    path = save(tmp_path / r"$\oops{$.csv", write.timed(M, heading=r"t,_a $\x$ (gal)"))
    assert main(["spectrum", str(path), "--periods", "0", "--plot", str(tmp_path / "out.png")]) == 0
    assert "Sa(0 s) = 0.2549 g" in capsys.readouterr().out
    assert (tmp_path / "out.png").stat().st_size > 10_000


MANIFEST = (
    pd.read_csv(SAMPLES / "manifest.csv").query("kind == 'record'")
    if SAMPLES.exists()
    else pd.DataFrame({"path": []})
)


@pytest.mark.parametrize("path", MANIFEST.path.unique())
def test_real_files_give_their_tabulated_values(path, capsys):
    rows = MANIFEST[MANIFEST.path == path]
    stated = (
        ["--dt", str(rows.dt_s.iloc[0]), "--units", rows.units.iloc[0]] if path.startswith("text") else []
    )
    assert main(["spectrum", str(SAMPLES / path), "--periods", "1.0", "--json", *stated]) == 0
    found = [[c["dt"], c["npts"], c["pga_g"], *c["sa_g"]] for c in json.loads(capsys.readouterr().out)]
    assert np.array(found) == pytest.approx(rows[["dt_s", "npts", "pga_g", "sa_1s_g"]].to_numpy(), rel=0.005)
