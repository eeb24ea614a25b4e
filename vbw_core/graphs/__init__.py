"""Graphs: the type, random regular graphs and families."""
