"""Whether a design or a seismic check suits the analysis that feeds it."""
