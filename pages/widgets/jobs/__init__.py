"""Long work, and the server's queue for it."""
