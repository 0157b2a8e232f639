"""Each guard and each promise, on every route to it."""
