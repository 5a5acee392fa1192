"""What the guidelines of Universal Dependencies demand of any language: the validator's level 3."""

FORMATS = ("conllu",)
ON_REQUEST = True
