"""Turns the tables, charts, figures and equations that an author asks for into blocks."""
