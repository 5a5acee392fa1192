"""What a change does to a file, which one state of it cannot show. `--since` turns these on."""

from ucslint.model.formats import OURS

FORMATS = tuple(format.name for format in OURS)
ON_REQUEST = True
