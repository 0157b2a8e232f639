"""Tests of `entry`."""
