"""Tests of `lgtv.control`."""
