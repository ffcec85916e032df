"""A formula before it has numbers: its text, its tree, its units and its compiled form."""
