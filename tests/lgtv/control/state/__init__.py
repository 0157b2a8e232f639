"""Tests of `lgtv.control.state`."""
