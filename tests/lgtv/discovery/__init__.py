"""Tests of `lgtv.discovery`."""
