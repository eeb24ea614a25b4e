"""The least width, by an integer program."""
