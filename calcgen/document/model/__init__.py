"""The document as data. It is all that a writer needs, and it knows no medium."""
