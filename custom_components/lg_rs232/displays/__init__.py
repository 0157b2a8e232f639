"""Actions for many displays at once, of which any may fail."""
