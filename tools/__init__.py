"""The simulator, the demo, the benchmark and the packager. None of it is shipped."""
