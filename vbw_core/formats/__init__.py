"""Graph files, as people save them. `read.read_graph` is the way in; `known` lists the formats."""
