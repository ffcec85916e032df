"""The numbers that a table, a chart or a comparison shows."""
