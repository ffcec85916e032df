"""Puts a computed project together as a document, which any writer can print."""
