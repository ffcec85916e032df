"""The column of a special moment frame."""
