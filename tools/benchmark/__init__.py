"""Measure the integration in a real Home Assistant, against simulated sets."""
