"""What sets have, as data. No I/O."""
