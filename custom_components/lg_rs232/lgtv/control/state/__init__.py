"""What is known of a TV, and from where."""
