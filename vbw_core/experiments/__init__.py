"""What is set beside the theory: simulated runs, summaries and published figures."""
