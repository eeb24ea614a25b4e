"""What each chart, table and animation shows, and their catalog."""
