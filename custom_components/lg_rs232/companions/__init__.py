"""The media players of other integrations that work with a TV."""
