"""The development and lap lengths of bars."""
