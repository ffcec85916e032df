"""The class of a site, from its soil log."""
