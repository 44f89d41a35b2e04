"""Plane moment frames of any members: from sections and options to the model that the engines run."""
