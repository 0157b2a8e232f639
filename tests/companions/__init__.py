"""Tests of `companions`."""
