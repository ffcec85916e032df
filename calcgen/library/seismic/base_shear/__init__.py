"""The equivalent lateral force method."""
