"""The moments of one frame by the direct design method."""
