"""What the page Growth shows."""
