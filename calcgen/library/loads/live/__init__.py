"""Live load by use, and its reductions."""
