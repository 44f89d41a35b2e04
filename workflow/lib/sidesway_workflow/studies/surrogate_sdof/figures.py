"""What the figures of the surrogate study share."""

STAND_INS = "Stand-in archetypes, of our own design"
