"""Drawings of analysed structures. Only a project with an analysis imports them."""
