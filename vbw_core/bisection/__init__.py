"""Ways to bisect a graph, and the result they share."""
