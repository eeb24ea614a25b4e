"""What the page Bounds shows."""
