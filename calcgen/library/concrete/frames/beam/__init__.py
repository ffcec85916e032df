"""The beam of a special moment frame."""
