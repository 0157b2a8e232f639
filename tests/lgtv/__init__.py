"""Tests of `lgtv`."""
