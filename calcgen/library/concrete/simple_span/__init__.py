"""A simply supported beam under uniform load."""
