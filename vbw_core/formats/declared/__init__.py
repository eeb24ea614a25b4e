"""Formats that say what they are: one module each, named after it."""
