"""LG's RS-232C protocol, free of Home Assistant and of any serial library."""
