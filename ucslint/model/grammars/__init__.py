"""Grammars: the rules file, the lexicon and the other files that share their stem."""
