"""A real Home Assistant with the integration, to try by hand or to check."""
