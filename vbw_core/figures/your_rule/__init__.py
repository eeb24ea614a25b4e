"""What the page Your rule shows."""
