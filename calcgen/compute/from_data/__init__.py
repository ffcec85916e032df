"""Takes values, rows and cases from the data files of a project."""
