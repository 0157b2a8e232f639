"""Tests of `displays`."""
