"""Commands, the queue and its order, and carrying a job out."""
