"""Set-up: check a line, and tell a set's generation."""
