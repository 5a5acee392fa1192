"""Patterns for trees, in the language of TGrep2."""
