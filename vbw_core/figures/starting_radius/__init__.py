"""What the page Starting radius shows."""
