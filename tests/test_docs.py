"""The manual's examples run, and its links and names lead somewhere."""

import importlib
import re

import pandas as pd
import pytest

from helpers import ROOT
from sidesway_workflow.report.scorecard import tally

PAGES = sorted(
    [ROOT / "README.md", *ROOT.glob("docs/*.md"), ROOT / "config/README.md", ROOT / "resources/README.md"]
)


def examples(page):
    return re.findall(r"```python\n(.*?)```", page.read_text(), re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w\- ]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.stem)
def test_the_examples_run(page, monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    names = {}
    if page.stem == "energy_damage":  # it continues the library's example
        exec(examples(ROOT / "docs/library.md")[0], names)
    for example in examples(page):
        exec(example, names)
        assert bool(capsys.readouterr().out) == ("print(" in example)


def test_every_link_leads_somewhere():
    broken = []
    for page in PAGES:
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert broken == []


def test_the_readme_quotes_the_reference():
    readme, reference = (ROOT / "README.md").read_text(), ROOT / "results" / "reference"
    formula, simulated, calibrated = tally(pd.read_csv(reference / "scorecard.csv")).values()
    assert "**{} of {}** formula checks and **{} of {}** simulated".format(*formula, *simulated) in readme
    assert f"{calibrated[0]} inputs are calibrated" in readme
    ratios = pd.read_csv(reference / "benchmark.csv").ratio.dropna()
    assert re.findall(r"\*\*(\d+)\*\*", readme) == [f"{ratio:.0f}" for ratio in ratios]


def test_every_public_name_exists():
    rows = re.findall(r"^\| `(sidesway[\w.]*)` \| (.*?) \|", (ROOT / "docs/library.md").read_text(), re.M)
    listed = {(module, name) for module, names in rows for name in re.findall(r"`(\w+)`", names)}
    assert [pair for pair in listed if not hasattr(importlib.import_module(pair[0]), pair[1])] == []
    for module in ("sidesway.engines", "sidesway.models", "sidesway.motions"):
        assert {(module, name) for name in importlib.import_module(module).__all__} <= listed
