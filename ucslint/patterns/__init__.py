"""Patterns in the languages of TGrep2 and Grew, and regular expressions that cannot hang."""
