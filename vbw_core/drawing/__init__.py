"""Charts and tables, and their forms on screen, in print and as text. No graph theory."""
