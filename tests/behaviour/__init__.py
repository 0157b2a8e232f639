"""Tests of the protocol through the actions and states of Home Assistant."""
