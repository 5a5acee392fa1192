"""Recognising a sentence a line, with tags or without."""

from ucslint.formats.sniff.sample import Guess, Sniffer, lines_of, share

_FEWEST_WORDS = 12


def _sentences(head: str, named: str | None) -> Guess | None:
    lines = lines_of(head)
    if named == "tokens":
        return Guess("tokens", False) if _is_running_text(lines) else None
    words = " ".join(lines).split()[:2000]
    if len(words) < 3 or " " not in head or share(r".+/[^/]+", words) <= 0.9:
        return None
    if share(r"[^\s/,]+,.*", lines) > 0.9:  # a CSV table, with tagged text in one column
        return None
    # Paths, dates and fractions have a slash too, but what follows it is not one of a few tags.
    tags = [word.rpartition("/")[2] for word in words]
    is_plain = (
        len(words) >= _FEWEST_WORDS
        and share(r"\s*\S+\s+\S+\s+\S.*", lines) >= 0.5
        and 2 < len(set(tags)) <= len(tags) // 2
        and share(r"[^\d]\S{0,15}", tags) > 0.9
        and share(r".+/.+/.+", words) < 0.1
    )
    return Guess("wordpos", is_plain)


def _is_running_text(lines: tuple[str, ...]) -> bool:
    """Not the tables and dumps that lexers and taggers write under the same suffix."""
    if not lines or share(r"\S+=\d+|.*\S\t.*", lines) > 0.5:
        return False
    words = " ".join(lines).split()
    is_a_list = len(lines) >= _FEWEST_WORDS and len(words) < 1.5 * len(lines)
    return not is_a_list and 3 * sum(map(str.isalpha, words)) >= len(words)


SENTENCES = Sniffer(r"[^\s/]*+/\S++ +[^\s/]*+/", _sentences)
