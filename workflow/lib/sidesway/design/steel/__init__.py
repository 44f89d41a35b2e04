"""Steel moment frames: sections, code checks, sizing, hinges and their models."""
