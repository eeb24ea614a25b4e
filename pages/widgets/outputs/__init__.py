"""Charts, tables, the animation and their downloads."""
