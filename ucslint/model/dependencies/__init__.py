"""Dependency sentences, one at a time and as columns, and lines of plain or tagged text."""
