"""The processes that the animation plays. Each is one function, and one row of `table.py`."""
