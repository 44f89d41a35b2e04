"""A folder for each paper. Its `settings.Config` is the schema of the study's section of the config."""
