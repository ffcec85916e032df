"""The strength of a cross-section in bending and one-way shear, which every kind of member uses."""
