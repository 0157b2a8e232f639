"""What TVs have, as data. No I/O."""
