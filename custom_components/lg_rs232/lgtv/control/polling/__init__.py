"""What to read when."""
