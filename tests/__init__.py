"""Tests that go from Home Assistant's actions and states down to the wire."""
