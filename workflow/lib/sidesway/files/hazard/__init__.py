"""A site's hazard from a user's files, which are recognised by their content."""

from sidesway.files.hazard.site import SiteHazard
from sidesway.files.hazard.source import HazardFile, HazardSource

__all__ = ["HazardFile", "HazardSource", "SiteHazard"]
