"""A user's own points: read from a table, carried in a link, and drawn on any chart."""
