"""Tests of `lgtv.control.power`."""
