"""Structural analysis as modules: their inputs, their chapters and their tables of results."""

# The procedures need SciPy and Pynite, which a project with no analysis should not wait for.
SLOW_TO_IMPORT = True
