"""Two-way (punching) shear around a support."""
