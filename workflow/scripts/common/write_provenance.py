"""The commit, versions, hardware and resolved config of a finished part."""

from sidesway_workflow.runtime.jobs import begin
from sidesway_workflow.runtime.provenance import write_provenance

_, outputs, params = begin()
write_provenance(outputs[0], params.config)
