"""Bare text, whose shape must be inferred: edge lists, matrices and neighbour lists."""
