"""Storey drift against its limit."""
