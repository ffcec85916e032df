"""The loads at the joints of a symmetric pitched truss."""
