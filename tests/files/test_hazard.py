"""The files hold power laws, so every conversion and interpolation has an exact answer."""

import json

import numpy as np
import pytest
from pydantic import ValidationError

from helpers import SAMPLES
from record_files import save
from sidesway.files.hazard import HazardSource
from sidesway.files.text import InputError

LEVELS = np.array([0.001, 0.05, 0.1, 0.3, 1.0, 3.0, 9.0])
NEW = "#,,,\"generated_by='OpenQuake engine 3.16', kind='{kind}', investigation_time=50.0, imt='{imt}'\""
OLD = '# {kind}, investigation_time=50.0, imt="{imt}"'


def rates(scale=1.0):
    """With a first rate whose probability rounds to 1, and a tail of zero."""
    return np.append(1e-4 * (LEVELS[:-1] / scale) ** -2.5, 0.0)


def openquake(imt="SA(1.0)", scales=(1.0,), kind="mean", comment=NEW):
    lines = [
        comment.format(kind=kind, imt=imt),
        "lon,lat,depth," + ",".join(f"poe-{level:g}" for level in LEVELS),
    ]
    poes = (",".join(f"{poe:.9E}" for poe in -np.expm1(-50 * rates(scale))) for scale in scales)
    return lines + [f"{10 + n}.5,45.0,0.0,{row}" for n, row in enumerate(poes)]


def usgs(layout):
    x, y, imt = LEVELS.tolist(), rates().tolist(), {"value": "SA1P0"}
    parts = [{"component": "Grid", "yvalues": x, "values": {"xs": x, "ys": x}}]
    response = {
        "static": [{"metadata": {"imt": imt, "xvals": x}, "data": [{"yvals": y}]}],
        "dynamic": [
            {"metadata": {"imt": imt, "xvalues": x}, "data": [*parts, {"component": "Total", "yvalues": y}]}
        ],
        "current": {
            "hazardCurves": [
                {"imt": imt, "data": [{"component": "Total", "values": {"xs": x, "ys": y}}, *parts]}
            ]
        },
    }
    return json.dumps({"status": "success", "response": response[layout]}, indent=1).splitlines()


def columns(heading, values, separator=","):
    return [
        heading,
        *(f"{level:g}{separator}{value:.9g}" for level, value in zip(LEVELS, values, strict=False)),
    ]


FILES = {
    "openquake": (openquake(), {}),
    "openquake old": (openquake(comment=OLD), {}),
    "openquake without its comment": (openquake()[1:], {"investigation_time_years": 50}),
    "openquake from a spreadsheet": (
        [
            OLD.format(kind="mean", imt="SA(1.0)"),
            "",
            *(line.replace(",", ";").replace(".", ",").upper() for line in openquake()[1:]),
        ],
        {},
    ),
    "site by number": (openquake(scales=(2, 1)), {"site": 2}),
    "site by place": (openquake(scales=(2, 1, 3)), {"site": (11.501, 45)}),
    "usgs csv": (
        [
            "name,lon,lat," + ",".join(map(str, LEVELS)),
            *(f"{name},0,0," + ",".join(map(str, rates(s))) for name, s in (("A", 2), ("My site", 1))),
        ],
        {"site": "my site"},
    ),
    **{f"usgs {layout}": (usgs(layout), {}) for layout in ("static", "dynamic", "current")},
    "rates": (columns("Sa (g) rate", rates(), " "), {}),
    "rates first, all quoted": (
        ['"rate","sa"', *(f'"{r}","{x}"' for x, r in zip(LEVELS, rates(), strict=True))],
        {},
    ),
    "probabilities": (columns("sa,poe", -np.expm1(-rates())), {"investigation_time_years": 1}),
    "return periods": (columns("sa,return period", 1 / rates()[:-1]), {}),
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("name", FILES)
def test_each_format_gives_the_same_curve(tmp_path, name, encoding):
    lines, settings = FILES[name]
    curve = HazardSource(files=[save(tmp_path / "h", lines, encoding, "\r\n")], **settings).read().curve(1.0)
    assert curve.rate([0.2, 2.0]) == pytest.approx(1e-4 * np.array([0.2, 2.0]) ** -2.5, rel=1e-5)


@pytest.mark.parametrize("name", FILES)
def test_damage_is_refused_and_never_a_crash(tmp_path, name):
    (lines, settings), rng, refused = FILES[name], np.random.default_rng(0), 0
    whole = "\n".join(lines).encode()
    for _ in range(60):
        at, junk = (
            rng.integers(len(whole)),
            rng.choice([b"", b"0", b"-", b"\n", b",", b'"', b"E999", b"null"]),
        )
        (tmp_path / "h").write_bytes(whole[:at] + junk + whole[at + rng.choice([0, 1, 9, len(whole)]) :])
        try:
            HazardSource(files=[tmp_path / "h"], **settings)
        except ValidationError as error:
            assert isinstance(error.errors()[0]["ctx"]["error"], InputError)
            refused += 1
    assert refused > 0


def test_a_period_between_two_follows_the_uniform_hazard_spectrum(tmp_path):
    given = {"PGA": 0.8, "SA(0.5)": 2.0, "SA(2.0)": 0.5}
    site = HazardSource(
        files=[save(tmp_path / imt, openquake(imt, [scale])) for imt, scale in given.items()]
    ).read()
    assert site.curve(0.8).rate(1 / 0.8) == pytest.approx(1e-4, rel=1e-5)
    assert site.curve(0.25).rate(np.sqrt(0.8 * 2)) == pytest.approx(1e-4, rel=1e-5)
    with pytest.raises(InputError, match=r"0, 0\.5, 2 s, which does not reach the period 3 s"):
        site.curve(3.0)


def test_quantiles_give_the_median_and_its_dispersion(tmp_path):
    kinds = {"mean": 1.2, "quantile-0.16": np.exp(-0.4), "quantile-0.5": 1.0, "quantile-0.84": np.exp(0.4)}
    site = HazardSource(
        files=[save(tmp_path / str(s), openquake(scales=[s], kind=k)) for k, s in kinds.items()]
    ).read()
    median, dispersion = site.median_and_dispersion(1.0, 0.8, None)
    assert (median.rate(1.0), dispersion) == pytest.approx((1e-4, 0.4), rel=1e-4)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (openquake(scales=(1, 2)), "set site to one of its 2 sites"),
        (openquake()[1:], "state investigation_time_years"),
        (openquake("PGV"), "line 1: is the hazard of PGV"),
        ([*openquake()[:2], openquake()[2][:40]], "line 3: .*cut short"),
        (usgs("static")[:12], "is not valid JSON, or is cut short"),
        (["0.1,0.01", "0.2,0.02"], "line 2: 0.2 g is exceeded more often"),
        (["0.1,0.01", "0.2,NaN"], "line 2: .*not a finite number"),
        (["0.1,0.01", "0.2,-0.1"], "line 2: -0.1 is no annual rate"),
        (["0.1,0.01", "0.2,0"], "fewer than two different rates"),
        (["Sa (cm/s),rate", "10,0.01", "20,0.001"], "must be in g"),
    ],
)
def test_a_fault_is_named(tmp_path, lines, message):
    with pytest.raises(ValueError, match=rf"h\.csv.*{message}"):
        HazardSource(files=[save(tmp_path / "h.csv", lines)])


@pytest.mark.skipif(not SAMPLES.exists(), reason="the sample curves are not here")
def test_real_usgs_files():
    folder = SAMPLES / "hazard_usgs"
    assert HazardSource(files=[folder / "usgs_E2014R1_curves.json"]).read().curve(1.0).rate(
        0.487
    ) == pytest.approx(5.9289e-4)
    assert HazardSource(files=[folder / "Set1-Case10.csv"], site=4).read().curve(0).rate(
        0.1
    ) == pytest.approx(6.74246e-5)
