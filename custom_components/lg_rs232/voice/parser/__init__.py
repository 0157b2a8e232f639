"""Step 1: what is said. Text in, an instruction and the words for its TV out."""
