"""Patterns for dependency sentences, in the language of Grew, which calls them requests."""
