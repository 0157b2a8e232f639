"""The machine that decides on power, and the one task that runs it."""
