"""Tests of `lgtv.control.polling`."""
