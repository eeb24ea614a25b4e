"""Bounds on the least α."""
