"""analysis.beam: a continuous beam from its spans."""
