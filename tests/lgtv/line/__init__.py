"""Tests of `lgtv.line`."""
