"""A solid beam in torsion and shear."""
