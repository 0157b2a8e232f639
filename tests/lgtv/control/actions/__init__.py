"""Tests of `lgtv.control.actions`."""
