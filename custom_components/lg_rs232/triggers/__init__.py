"""Which automations wait for what, and telling them."""
