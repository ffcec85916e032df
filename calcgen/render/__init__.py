"""The writers, each of which turns a document into files. They do no engineering."""
