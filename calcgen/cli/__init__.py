"""The command line."""

from calcgen.cli.commands import main

__all__ = ["main"]
