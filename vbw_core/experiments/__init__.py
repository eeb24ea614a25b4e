"""Simulations set beside the theory, sweeps, and published figures."""
