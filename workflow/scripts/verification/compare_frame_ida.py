"""Run the IDA of one plane frame in both engines, under the strong part of one record."""

from sidesway.engines import get_engine
from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.records import read_records
from sidesway_workflow.runtime.tables import write_table
from sidesway_workflow.verification.plane import archetype_model, compare_ida

inputs, outputs, params = begin()
case = params.case
frame = archetype_model(params, case.archetype, case.sampled)
condensed = map(params.condensing.apply, read_records(inputs.records))
records = sorted(condensed, key=lambda record: record.duration)
record = records[case.position % len(records)]
period = get_engine().modes(frame, 1).periods[0]
write_table(outputs.runs, compare_ida(frame, record, period, params).assign(case=f"frame_{case.name}"))
