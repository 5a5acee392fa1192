"""Comparing the sentences of a file with those of its counterpart (`--against`)."""
