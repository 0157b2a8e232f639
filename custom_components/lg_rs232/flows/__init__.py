"""The parts of the dialogs."""
