"""Other names for the one engine, and the results of a space frame."""

from sidesway.engines import Engine, get_engine
from sidesway.engines.results import SpaceHistory, SpaceModes

__all__ = ["FibreEngine", "SpaceHistory", "SpaceModes", "get_fibre_engine"]

FibreEngine = Engine
get_fibre_engine = get_engine
