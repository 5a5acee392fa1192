"""What disco-dop misreads in treebanks."""

FORMATS = ("export", "alpino", "alpinocompact")
