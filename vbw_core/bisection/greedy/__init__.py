"""Red sets that grow one vertex at a time."""
