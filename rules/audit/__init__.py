"""Annotation that is unlike the rest of the corpus. These rules learn from all files of the run."""

from ucslint.model.file import DEPENDENCY_FORMATS, TREE_FORMATS

FORMATS = tuple(name for name in (*TREE_FORMATS, *DEPENDENCY_FORMATS) if "fragments" not in name)
ON_REQUEST = True
