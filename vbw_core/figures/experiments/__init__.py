"""What the page Experiments shows."""
