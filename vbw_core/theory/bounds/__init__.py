"""Lower bounds on the least α, by counting."""
