"""Methods over a grid of random graphs: the grid, running it, its file, the cluster."""
