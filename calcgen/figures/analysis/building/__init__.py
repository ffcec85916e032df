"""Drawings of a whole building: its plans, its views in three dimensions and its charts."""
