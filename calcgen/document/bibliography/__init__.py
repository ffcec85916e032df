"""Reads an author's BibTeX, and words citations and the list of sources."""
