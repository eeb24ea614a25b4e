"""Differential equations: the ball's phases, the completion and the fluid limit."""
