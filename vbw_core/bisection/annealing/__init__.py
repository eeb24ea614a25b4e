"""Simulated annealing: its kernel, its searches and their starts."""
