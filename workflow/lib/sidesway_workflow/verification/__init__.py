"""The fast engine against OpenSees: settings, limits and specimens."""
