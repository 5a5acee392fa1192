"""The checks of lines that CoNLL-X and CoNLL-U share."""

from collections.abc import Iterator

from ucslint import Fault, Finding, Span
from ucslint.model.dependencies.conll import ConllSentence, OddLine
from ucslint.wording import listing, plural, quote


def column_faults(odd: OddLine, format: str, columns: str) -> Iterator[Finding]:
    """The faults of a malformed line, except for a wrong separator between its columns."""
    widths, count = odd.layout.right_widths, len(odd.fields) - odd.is_padded
    if odd.is_broken and odd.lines > 2:
        message = f"this row is broken into {odd.lines} lines"
        yield odd.finding(message, help="take the line breaks out of its fields")
    elif odd.is_broken:
        yield odd.finding("this line is broken in two", help="join it to the next line")
    elif odd.joint:
        span = Span.at(odd.line, odd.joint, 1)
        yield odd.finding("two lines are joined here", span, help="put a line break between them")
    elif odd.is_markup:
        message = f"this line is markup, not a token: {quote(odd.text)}"
        advice = "remove it, and leave one blank line between two sentences"
        yield odd.finding(message, help=advice, group="markup")
    elif not odd.fields and odd.lines > 1:
        message = f"{odd.lines:,} lines from here on are not tokens: {quote(odd.text)}"
        advice = "remove them, or separate their columns with TABs"
        yield odd.finding(message, help=advice, size=odd.lines)
    elif not odd.fields:
        message = f"this line is not a token: {quote(odd.text)}"
        advice = "remove it, or join it to the line that it belongs to"
        yield odd.finding(message, help=advice, size=1)
    elif odd.ends_file and count < min(widths) and count != odd.layout.width:
        message = f"the file ends in the middle of a token, after {plural(count, 'column')}"
        yield odd.finding(message, help="restore the rest of the file")
    elif count not in widths:
        holder = "the file" if odd.layout.width in widths else format
        advice = f"write {' '.join(odd.layout.declared) or columns}, with one TAB between each two"
        if odd.layout.declared:
            holder, advice = '"# global.columns"', f"{advice}, or correct that comment"
        elif format == "CoNLL-U" and count == odd.layout.width:
            advice += ', or name the columns in a first line "# global.columns = ..."'
        yield odd.finding(
            f"this line has {plural(count, 'column')}, but {holder} has {listing(widths, 'or')}",
            help=advice,
            group="width" if count == odd.layout.width else None,
        )
    elif "" in odd.fields[:count]:
        column = odd.fields.index("")
        habit = Fault(f"column {column + 1} is left empty", "write _ for no value")
        span = Span.of_fields(odd.line, odd.fields, column)
        yield odd.finding("this column is empty", span, help=habit.misread, habit=habit)


def id_faults(sentence: ConllSentence, noun: str) -> Iterator[Finding]:
    for token in sentence.misnumbered():
        word, before = sentence.words[token], sentence.words[token - 1]
        if token and word.text == before.text:
            message, advice = "this line is repeated", "remove one of the two"
        else:
            place = f"follows {quote(before.id)}" if token else "starts the sentence"
            message = f"the {noun} id {quote(word.id)} {place}"
            advice = f"restore a lost line, or number the {noun}s from 1 and correct the heads"
        group = "from 0" if not token and word.id == "0" else None
        habit = None if group else Fault(f"the {noun} ids are out of step", advice)
        yield sentence.finding(message, token=token, help=advice, group=group, habit=habit)
