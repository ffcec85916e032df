"""The design response spectrum."""
