"""A concrete building designed for gravity alone, with masonry infills, and its model."""
