"""A truss member of one equal angle or two, in tension or compression, with its end connection."""
