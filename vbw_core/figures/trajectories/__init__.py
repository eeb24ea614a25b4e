"""What the page Trajectories shows."""
