"""What disco-dop misreads in head rules and parameter files."""

FORMATS = ("headrules", "evalparam", "params")
