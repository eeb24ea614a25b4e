"""Graph files, as people save them. `read.read_graph` is the way in.

`containers` turns bytes into text, `parts` finds the graphs in it, and `detect` chooses among the
formats that `known` lists. A reader in `declared` or `tables` then gives a `ParsedGraph`.
"""
