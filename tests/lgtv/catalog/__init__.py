"""Tests of `lgtv.catalog`."""
