"""Set-up: check a line, and tell a TV's generation."""
