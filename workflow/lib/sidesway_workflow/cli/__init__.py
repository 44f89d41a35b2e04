"""The `sidesway` command, with a module for each of its subcommands."""
