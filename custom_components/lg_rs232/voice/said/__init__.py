"""Step 1: what is said. Text in, a command and the words for its TV out."""
