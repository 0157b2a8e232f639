"""One TV: its state, and seeing through what is asked of it."""
