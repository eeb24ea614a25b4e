"""Graphs: the type, random regular graphs, families and file readers."""
