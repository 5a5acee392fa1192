"""Checking a change: `--since` and `--show-changes`."""
