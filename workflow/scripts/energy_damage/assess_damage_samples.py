"""For a batch of sampled frames, each under one matched motion: the capacity curve, the IDA and η."""

import pandas as pd

from sidesway.analysis.energy_balance import BalanceRule, EnergyBalance
from sidesway.engines import Engine, get_engine
from sidesway.motions import Record
from sidesway.stats.sampling import generator, paired
from sidesway_workflow.runtime.cache import cached
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.tables import read_table, write_table
from sidesway_workflow.studies.energy_damage.cases import (
    CaseSettings,
    DamageCase,
    case_settings,
    unit_spectrum,
)


@cached
def assess(
    sample: int,
    members: pd.DataFrame,
    motion: Record,
    engine: Engine,
    settings: CaseSettings,
    rule: BalanceRule,
    spectrum_damping_ratio: float,
    park_ang_beta: float,
) -> tuple[dict, pd.DataFrame, pd.DataFrame]:
    """The sample's summary, capacity curve and IDA."""
    case = DamageCase(engine, settings, members)
    balance = EnergyBalance(*case.curve, case.modes, rule)
    curve = case.capacity_table(balance, unit_spectrum(motion, spectrum_damping_ratio))
    runs = case.damage_table(case.ida(motion), park_ang_beta, sample=sample)
    row = {
        "sample": sample,
        "motion": motion.name,
        "period_s": case.modes.periods[0],
        "pushover_outcome": str(case.pushover.outcome),
        "yield_displacement_m": balance.yield_displacement,
        "ultimate_displacement_m": balance.displacement[-1],
    }
    return row | case.summary(runs), curve.assign(sample=sample), runs


inputs, outputs, params = begin()
engine, members = get_engine(params.engine), read_table(inputs.members).groupby("sample")
motions = paired(generator(params.seed, "damage motions"), len(members), read_records(inputs.motions))
shared = engine, case_settings(params), params.balance, params.spectrum_damping_ratio, params.park_ang_beta
assessed = [assess(n, members.get_group(n), motions[n], *shared) for n in progress(params.batch, "frames")]
samples, curves, runs = zip(*assessed, strict=True)
write_table(outputs.samples, pd.DataFrame(samples))
write_table(outputs.curves, pd.concat(curves))
write_table(outputs.runs, pd.concat(runs))
