"""From a project file to the files on disk."""
