"""Wording the grammar's refusal, at the likely culprit and not where the parser gave up."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from ucslint.findings.conventions import Fault
from ucslint.findings.finding import Finding, Habit, Related
from ucslint.formats.bracket.scanner import TOKEN
from ucslint.formats.places import Places
from ucslint.model import limits
from ucslint.wording import plural, quote

_LARK_ALLOWANCE = 50_000
_ESCAPE = "write -LRB- and -RRB-, or #LRB# and #RRB#, for parentheses in words"
_RAW = Fault("parentheses in words are not escaped", _ESCAPE)
_TEXT = Fault("text stands between the trees", "remove it")
_TRAILING = Fault("text follows the trees", "remove it, so that they are read")
_EMPTY_PAIR = re.compile(r"\(\s*\)", re.ASCII)
# `(TAG ))`, `(TAG 3=))` and `(TAG :-))`: the first of the two closing brackets is the word's.
_RAW_CLOSER = re.compile(r"\([^\s()]+ (?:[0-9]+=)?(?:[:;=]-?)?(\))\)", re.ASCII)
# `(TAG (word)`: a node with nothing in it, not even the space that a frontier has.
_RAW_OPENER = re.compile(r"\([^\s()]+ [^\s()]*(\()[^\s()]+\)", re.ASCII)
_TIGHT = re.compile(r"\([^\s()]+\)", re.ASCII)
_RAW_IN_TAG = re.compile(r"\([^\s()]+(\() [^\s()]+\)", re.ASCII)
_INDENTED = re.compile(r"\n[ \t]++\S")
# An indented first line, and a later one that stands right under it.
_STARTS_INSIDE = re.compile(r"([ \t]{2,}+|\t)\((?:[^\n]*+\n)+?\1\(")
_UNLABELLED = re.compile(r"\((?=\s*\()", re.ASCII)
# A brace marks a placeholder of a backtransform, which may well stand beside a node.
_WORD_THEN_NODE = re.compile(r"\([^\s()]+\s+([^\s(){]+)\s+\(", re.ASCII)
_LABEL_AFTER_NODE = re.compile(r"(?:\)|\([^\s()]+\s)\s*([^\s(){]+)\s+(?:\(|[^\s()]+\))", re.ASCII)


class Diagnoses:
    """Explains the trees that the scanner refuses in one stretch of a file.

    Lark reads under a megabyte a second. So where a stretch is wrong throughout, it reads only the
    first trees, and the others are located by the scanner, which stops at the same token.
    """

    def __init__(self) -> None:
        self._allowance = _LARK_ALLOWANCE

    def of(self, text: str, line: int, indexed: bool, token: int) -> Finding:
        self._allowance -= len(text)
        if self._allowance >= 0:
            from ucslint.formats.bracket.grammar import refusal

            return _diagnose(text, line, indexed, refusal(text, indexed))
        match = next(islice(TOKEN.finditer(text), token, None), None)
        return _diagnose(text, line, indexed, match.start() if match else len(text))


def _diagnose(text: str, line: int, indexed: bool, refused: int) -> Finding:
    case = _Case(text, Places(text, line), text.count("(") - text.count(")"))
    pair = _EMPTY_PAIR.search(text)
    if pair and pair.start() < refused:
        return _empty_pair(case, pair)
    if refused == len(text):
        return _unclosed(case)
    token = TOKEN.match(text, refused)
    assert token is not None
    if text.count("(", 0, refused) > text.count(")", 0, refused):
        return (
            _surplus(case, refused)
            if case.balance < 0 and _LABEL_AFTER_NODE.search(text)
            else _bad_leaf(case, token)
        )
    if not text[:refused].strip():
        return _no_tree(case, token)
    if case.balance < 0 and (
        token[0][0] in "()" or _RAW_CLOSER.search(text) or "\n" in text.strip()
    ):
        return _surplus(case, refused)
    return _after_tree(case, token, indexed)


@dataclass(frozen=True)
class _Case:
    text: str
    places: Places
    balance: int

    def finding(
        self,
        message: str,
        offset: int,
        length: int,
        help: str,
        *related: tuple[int, str],
        group: str | None = None,
        habit: Habit | None = None,
    ) -> Finding:
        others = tuple(Related(self.places.span(at), note) for at, note in related)
        return Finding(
            message,
            self.places.span(offset, length),
            help=help,
            related=others,
            group=group,
            size=abs(self.balance) or None,
            habit=_RAW if help == _ESCAPE else habit,
        )

    def rest_of_line(self, offset: int) -> str:
        return self.text[offset:].partition("\n")[0].rstrip()


def _empty_pair(case: _Case, pair: re.Match[str]) -> Finding:
    if case.text.endswith("(( ", 0, pair.start()) or case.text.startswith("() ))", pair.start()):
        return case.finding("a raw parenthesis stands as tag and word", pair.start(), 1, _ESCAPE)
    if not re.search(
        r"\([^\s()]+\s+[^\s()]*\Z", case.text[max(pair.start() - 200, 0) : pair.start()]
    ):
        return case.finding(
            "an empty pair of brackets", pair.start(), 1, "remove it, or give it a label and a word"
        )
    closer = _RAW_CLOSER.search(case.text, pair.end())
    related = [(closer.start(1), 'and so does this ")"')] if closer else []
    return case.finding('a raw "(" stands as a word', pair.start(), 1, _ESCAPE, *related)


def _unclosed(case: _Case) -> Finding:
    text = case.text
    missing = plural(case.balance, "closing bracket")
    root = text.index("(")
    if case.balance == 1 == len(_TIGHT.findall(text)) and (opener := _RAW_OPENER.search(text)):
        return case.finding('a raw "(" stands in a word', opener.start(1), 1, _ESCAPE)
    if len(tags := list(_RAW_IN_TAG.finditer(text))) == case.balance:
        advice = "write the tag with [ or -LRB-, as in $[ for Negra's $("
        return case.finding('a raw "(" stands in a tag', tags[0].start(1), 1, advice)
    if len(doubled := list(_UNLABELLED.finditer(text, root + 1))) == case.balance:
        return case.finding(
            "the tree has an opening bracket too many",
            doubled[0].start(),
            1,
            'remove it, or give it a label and a ")"',
        )
    slips = [slip for slip in _against_indentation(text) if slip[0] == "open"]
    if slips and len(slips) == case.balance:
        _, node, end = slips[0]
        return case.finding(
            f"the tree lacks {missing}",
            end,
            1,
            'by the indentation, a ")" is missing after this',
            (node, "this node is not closed"),
        )
    if case.balance == 1 and len(words := list(_WORD_THEN_NODE.finditer(text))) == 1:
        word = words[0]
        return case.finding(
            f"the tree lacks {missing}",
            word.start(1),
            len(word[1]),
            'add ")" after this word',
            (word.start(), "this node is not closed"),
        )
    advice = 'add the missing ")"; if this is the last tree, the file may be cut short'
    if text.rstrip("\n").endswith("\t"):
        advice = 'add the missing ")", or replace the TAB, which ends the tree'
    end = len(text.rstrip()) - 1
    if _INDENTED.search(text, root):
        # The indentation has borne out the lines so far.
        finding = case.finding(
            f"the tree lacks {missing}", end, 1, advice, (root, "the tree starts here")
        )
        return replace(finding, anchor=case.places.span(root).line)
    return case.finding(
        f"the tree lacks {missing}", root, 1, advice, (end, "it is still open here")
    )


def _surplus(case: _Case, refused: int) -> Finding:
    finding = _surplus_bracket(case, refused)
    if finding.habit or not (start := _STARTS_INSIDE.match(case.text)):
        return finding
    advice = "by the indentation, this line is from the middle of a tree: restore the one before it"
    headless = case.finding("the tree lacks its beginning", start.end(1), 1, advice)
    return replace(headless, anchor=finding.span.line)


def _surplus_bracket(case: _Case, refused: int) -> Finding:
    text = case.text
    if closer := _RAW_CLOSER.search(text):
        return case.finding('a raw ")" stands as a word', closer.start(1), 1, _ESCAPE)
    if case.balance == -1 and len(labels := list(_LABEL_AFTER_NODE.finditer(text))) == 1:
        label = labels[0]
        return case.finding(
            f'the node {quote(label[1])} lacks its "("',
            label.start(1),
            len(label[1]),
            'add "(" before the label',
        )
    message = f"the tree has {plural(-case.balance, 'closing bracket')} too many"
    slips = [slip for slip in _against_indentation(text) if slip[0] == "closed"]
    if slips:
        _, node, end = slips[0]
        return case.finding(
            message,
            end,
            1,
            "by the indentation, this one closes a node too soon",
            (node, "this node goes on in the next line"),
        )
    return case.finding(message, refused, 1, f'remove it; if a word ends in ")", {_ESCAPE}')


def _bad_leaf(case: _Case, token: re.Match[str]) -> Finding:
    index, equals, _ = token[0].partition("=")
    message = f"the leaf {quote(token[0])} has no index"
    if equals and index.isascii() and index.isdigit():
        message = f"the index of this leaf has more than {limits.DIGITS} digits"
    elif equals and index:
        message = f"the leaf {quote(token[0])} has {quote(index)} for an index"
    if re.search(r"\s[0-9]+=", case.text):
        return case.finding(
            message,
            token.start(),
            len(token[0]),
            "write a leaf as index=word, counting from 0; a word cannot hold a space",
        )
    advice = "no leaf here has one: if the trees are plain bracket, say so with --format"
    return case.finding(message, token.start(), len(token[0]), advice, group="no indices")


def _no_tree(case: _Case, token: re.Match[str]) -> Finding:
    rest = case.rest_of_line(token.start())
    if re.match(r"[^\s()]*[|\t]\(", rest):
        advice = "remove the ids: disco-dop cannot read them, not even those of its own --sentid"
        return case.finding(
            "a sentence id stands before the tree",
            token.start(),
            len(token[0]),
            advice,
            group="ids",
        )
    if case.balance < 0 and token[0] != ")":
        return case.finding(
            'the tree lacks its opening "("',
            token.start(),
            len(token[0]),
            'add "(" before the label',
        )
    return case.finding(
        f"text outside any tree: {quote(rest)}",
        token.start(),
        len(rest),
        "remove it: this format has no comment lines",
        habit=_TEXT,
    )


def _after_tree(case: _Case, token: re.Match[str], indexed: bool) -> Finding:
    rest = case.rest_of_line(token.start())
    advice, group = "remove it: only another tree may follow", None
    if indexed:
        advice = "put a TAB before a comment, and each tree on its own line"
    elif "\t" in case.text[case.text.rfind(")", 0, token.start()) : token.start()]:
        advice, group = (
            "bracket has no second column; for fragments, use --format bracket-fragments",
            "second column",
        )
    return case.finding(
        f"text after the end of the tree: {quote(rest)}",
        token.start(),
        len(rest),
        advice,
        group=group,
        habit=None if group else _TRAILING,
    )


def _against_indentation(text: str) -> Iterator[tuple[str, int, int]]:
    """Find where brackets and indentation disagree, taking a line to belong to the node left of it.

    Yield "open" for a node that should have been closed and "closed" for one that should not, with
    the offsets of the node and of the end of the line before.
    """
    if "\n" not in text.strip():
        return
    stack: list[tuple[int, int]] = []
    closed: tuple[int, int] | None = None
    offset = end = 0
    for line in text.split("\n"):
        wide = line.expandtabs()
        if wide.lstrip().startswith("(") and offset:
            indent = len(wide) - len(wide.lstrip())
            if closed is not None and closed[0] < indent:
                yield "closed", closed[1], end
            while len(stack) > 1 and stack[-1][0] >= indent:
                yield "open", stack.pop()[1], end
        closed = None
        for bracket, shown in zip(
            re.finditer(r"[()]", line), re.finditer(r"[()]", wide), strict=True
        ):
            if bracket[0] == "(":
                stack.append((shown.start(), offset + bracket.start()))
            closed = stack.pop() if bracket[0] == ")" and stack else None
        if line.strip():
            end = offset + len(line.rstrip()) - 1
        offset += len(line) + 1
