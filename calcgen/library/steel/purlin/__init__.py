"""A simply supported purlin of lipped channel."""
