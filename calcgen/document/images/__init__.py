"""Reads an author's pictures, and makes them safe to publish."""
