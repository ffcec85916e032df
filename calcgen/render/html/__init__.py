"""Blocks as HTML, for the site and for the pages that WeasyPrint lays out."""
