"""One TV's config entry: its options, what is stored, its device and entities."""
