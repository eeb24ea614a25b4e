"""What the page Your graph shows."""
