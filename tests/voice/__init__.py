"""Tests of `voice`."""
