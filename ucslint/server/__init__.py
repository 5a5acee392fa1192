"""`ucslint --server`: a language server on standard input and output."""
