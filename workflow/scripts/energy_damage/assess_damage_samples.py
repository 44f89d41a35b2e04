"""A batch of sampled frames, each with its pushover, its IDA and its energy balance under one motion."""

import pandas as pd

from sidesway.analysis.energy_balance import EnergyBalance
from sidesway.engines import get_engine
from sidesway.motions import Record
from sidesway.stats.sampling import generator, paired
from sidesway_workflow.runtime.cache import cached
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.progress import progress
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.tables import read_table, write_table
from sidesway_workflow.studies.energy_damage.cases import DamageCase, unit_spectrum

inputs, outputs, params = begin()
engine, members = get_engine(params.engine), read_table(inputs.members).groupby("sample")
motions = paired(generator(params.seed, "damage motions"), len(members), read_records(inputs.motions))


@cached(apart_from=["batch"])
def assess(sample: int, own: pd.DataFrame, motion: Record) -> tuple[dict, pd.DataFrame, pd.DataFrame]:
    """The sample's summary, capacity curve and IDA."""
    case = DamageCase(engine, params, own)
    balance = EnergyBalance(*case.curve, case.modes, params.balance)
    curve = case.capacity_table(balance, unit_spectrum(motion, params.spectrum_damping_ratio))
    runs = case.damage_table(case.ida(motion), params.park_ang_beta, sample=sample)
    row = {
        "sample": sample,
        "motion": motion.name,
        "period_s": case.modes.periods[0],
        "pushover_outcome": str(case.pushover.outcome),
        "yield_displacement_m": balance.yield_displacement,
        "ultimate_displacement_m": balance.displacement[-1],
    }
    return row | case.summary(runs), curve.assign(sample=sample), runs


assessed = [assess(n, members.get_group(n), motions[n]) for n in progress(params.batch, "frames")]
samples, curves, runs = zip(*assessed, strict=True)
write_table(outputs.samples, pd.DataFrame(samples))
write_table(outputs.curves, pd.concat(curves))
write_table(outputs.runs, pd.concat(runs))
