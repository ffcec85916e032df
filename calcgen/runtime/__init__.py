"""What any layer may call on while it works: the cache, progress reports, temporary folders and shipped files."""
