"""The beam-column joint."""
