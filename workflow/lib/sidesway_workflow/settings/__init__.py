"""Parts of the config that several studies share."""
