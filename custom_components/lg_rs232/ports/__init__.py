"""Serial ports: their names, opening one, and sharing it."""
