"""Formats that say what they are: one module each, but graph6 and sparse6 share theirs."""
