"""What Universal Dependencies has on record for each language: the validator's levels 4 and 5."""

FORMATS = ("conllu",)
ON_REQUEST = True
