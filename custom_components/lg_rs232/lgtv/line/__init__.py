"""Bytes and turns on a serial line. Knows no setting."""
