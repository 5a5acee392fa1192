"""Constituency trees, one at a time and as columns, with what each format adds."""
