"""Stack the rows of the separate checks into one table, of parity or of the benchmark."""

from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_table

inputs, outputs, _ = begin()
write_table(outputs.table, read_table(inputs.parts))
