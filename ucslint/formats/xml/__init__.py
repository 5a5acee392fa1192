"""The XML treebank formats.

`splitter` reads what stands around the sentences and cuts these out, so that `elements` can parse
each by itself, in any process. `causes` finds the cause of malformed XML.
"""
