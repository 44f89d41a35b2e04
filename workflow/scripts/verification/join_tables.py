from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.tables import read_table, write_table

inputs, outputs, _ = begin()
write_table(outputs[0], read_table(list(inputs)))
