"""Charts, tables, the animation, and their export."""
