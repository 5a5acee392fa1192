"""Explaining a syntax error at its likely cause, which is seldom where the parser gave up."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from ucslint.findings.conventions import Fault
from ucslint.findings.finding import Finding, Habit, Related
from ucslint.findings.suggestion import Edit, Suggestion
from ucslint.formats.bracket.layout import balance
from ucslint.formats.bracket.scanner import TOKEN, ScannedTree, scan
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
_TAG_AT_END = re.compile(r"\( ?[^\s()]+\s+[^\s()]*\Z")
_LABEL_ONLY = re.compile(r"\([^\s()]+\)", re.ASCII)
_RAW_IN_TAG = re.compile(r"\([^\s()]+(\() [^\s()]+\)", re.ASCII)
_INDENTED = re.compile(r"\n[ \t]++\S")
# An indented first line, and a later one that stands right under it.
_STARTS_INSIDE = re.compile(r"([ \t]{2,}+|\t)\((?:[^\n]*+\n)+?\1\(")
_UNLABELLED = re.compile(r"\((?=\s*\()", re.ASCII)
# A word with a brace is left out: it is a backtransform's placeholder, and may stand beside a node.
_WORD_THEN_NODE = re.compile(r"\([^\s()]+\s+([^\s(){]+)\s+\(", re.ASCII)
_LABEL_AFTER_NODE = re.compile(r"(?:\)|\([^\s()]+\s)\s*([^\s(){]+)\s+(?:\(|[^\s()]+\))", re.ASCII)


class SyntaxErrors:
    """Explains the trees that the scanner refuses in one stretch of a file.

    Lark reads under a megabyte a second, so it gets only the first of many broken trees. For the
    others, the scanner's position is used, which is the same.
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
    tree = _BrokenTree(text, Places(text, line), balance(text), indexed)
    pair = _EMPTY_PAIR.search(text)
    if pair and pair.start() < refused:
        return _empty_pair(tree, pair)
    if refused == len(text):
        return _unclosed(tree)
    token = TOKEN.match(text, refused)
    assert token is not None
    if text.count("(", 0, refused) > text.count(")", 0, refused):
        return (
            _too_many_closers(tree, refused)
            if tree.balance < 0 and _LABEL_AFTER_NODE.search(text)
            else _bad_leaf(tree, token)
        )
    if not text[:refused].strip():
        return _no_tree(tree, token)
    if tree.balance < 0 and (
        token[0][0] in "()" or _RAW_CLOSER.search(text) or "\n" in text.strip()
    ):
        return _too_many_closers(tree, refused)
    return _after_tree(tree, token, indexed)


@dataclass(frozen=True)
class _BrokenTree:
    """`balance` is the number of `(` in the text, less the number of `)`."""

    text: str
    places: Places
    balance: int
    is_indexed: bool

    def finding(
        self,
        message: str,
        offset: int,
        length: int,
        help: str,
        *related: tuple[int, str],
        group: str | None = None,
        habit: Habit | None = None,
        suggestion: Suggestion | None = None,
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
            suggestion=suggestion,
        )

    def insert(self, bracket: str, *offsets: int) -> Suggestion | None:
        return self.suggest(f'add the missing "{bracket}"', [(at, 0, bracket) for at in offsets])

    def remove(self, *offsets: int) -> Suggestion | None:
        title = f'remove the extra "{self.text[offsets[0]]}"'
        return self.suggest(title, [(at, 1, "") for at in offsets])

    def escape(self, *offsets: int) -> Suggestion | None:
        names = ["-LRB-" if self.text[at] == "(" else "-RRB-" for at in offsets]
        changes = [(at, 1, name) for at, name in zip(offsets, names, strict=True)]
        return self.suggest(f"write {' and '.join(dict.fromkeys(names))}", changes)

    def suggest(self, title: str, changes: list[tuple[int, int, str]]) -> Suggestion | None:
        """Each change is an offset, a length and a new text. Together they must give one tree."""
        joined: dict[tuple[int, int], str] = {}
        for offset, length, new in sorted(changes):
            joined[offset, length] = joined.get((offset, length), "") + new
        pieces: list[str] = []
        end = 0
        for (offset, length), new in joined.items():
            pieces += self.text[end:offset], new
            end = offset + length
        trees = scan("".join(pieces) + self.text[end:], self.is_indexed)
        if isinstance(trees, int) or len(trees) > 1 or not _is_plausible(trees[0]):
            return None
        edits = (Edit(*self.places.span(*place), new) for place, new in joined.items())
        return Suggestion(title, tuple(edits))

    def rest_of_line(self, offset: int) -> str:
        return self.text[offset:].partition("\n")[0].rstrip()


def _is_plausible(tree: ScannedTree) -> bool:
    """Whether a mended tree is free of the oddities that a bracket in the wrong place leaves."""
    has_wrapper = not tree.labels[0]
    if tree.labels[-1] == "ID" and not (has_wrapper and tree.parents[-1] == 0):
        return False
    if has_wrapper and 0 in tree.owners:
        return False
    has_childless_node = len({*tree.parents, *tree.owners} - {-1}) < len(tree.labels)
    return all(tree.labels[1:]) and not has_childless_node


def _empty_pair(tree: _BrokenTree, pair: re.Match[str]) -> Finding:
    if tree.text.endswith("(( ", 0, pair.start()) or tree.text.startswith("() ))", pair.start()):
        return tree.finding("a raw parenthesis stands as tag and word", pair.start(), 1, _ESCAPE)
    closer = _RAW_CLOSER.search(tree.text, pair.end())
    follows_tag = _TAG_AT_END.search(tree.text[max(pair.start() - 200, 0) : pair.start()])
    # With a space inside, the pair is a raw "(" only if its ")" is needed to close the tag.
    if not follows_tag or not (pair[0] == "()" or closer or tree.balance > 0):
        return tree.finding(
            "an empty pair of brackets", pair.start(), 1, "remove it, or give it a label and a word"
        )
    related = [(closer.start(1), 'and so does this ")"')] if closer else []
    escaped = tree.escape(pair.start(), *(at for at, _ in related))
    return tree.finding(
        'a raw "(" stands as a word', pair.start(), 1, _ESCAPE, *related, suggestion=escaped
    )


def _unclosed(tree: _BrokenTree) -> Finding:
    text = tree.text
    missing = plural(tree.balance, "closing bracket")
    root = text.index("(")
    if tree.balance == 1 == len(_LABEL_ONLY.findall(text)) and (opener := _RAW_OPENER.search(text)):
        at = opener.start(1)
        return tree.finding(
            'a raw "(" stands in a word', at, 1, _ESCAPE, suggestion=tree.escape(at)
        )
    if len(tags := list(_RAW_IN_TAG.finditer(text))) == tree.balance:
        advice = "write the tag with [ or -LRB-, as in $[ for Negra's $("
        return tree.finding('a raw "(" stands in a tag', tags[0].start(1), 1, advice)
    if len(doubled := list(_UNLABELLED.finditer(text, root + 1))) == tree.balance:
        return tree.finding(
            "the tree has an opening bracket too many",
            doubled[0].start(),
            1,
            'remove it, or give it a label and a ")"',
            suggestion=tree.remove(*(each.start() for each in doubled)),
        )
    mismatches = [each for each in _indentation_mismatches(text) if each[0] == "open"]
    words = list(_WORD_THEN_NODE.finditer(text)) if tree.balance == 1 else []
    # The indentation shows only the line. A word with a node after it shows the place in that line.
    is_after_word = len(words) == 1 and any(
        "\n" not in text[words[0].start() : end] and words[0].end() < end
        for _, _, end in mismatches
    )
    if mismatches and len(mismatches) == tree.balance and not is_after_word:
        _, node, end = mismatches[0]
        return tree.finding(
            f"the tree lacks {missing}",
            end,
            1,
            'by the indentation, a ")" is missing after this',
            (node, "this node is not closed"),
            suggestion=tree.insert(")", *(end + 1 for _, _, end in mismatches)),
        )
    if len(words) == 1:
        word = words[0]
        return tree.finding(
            f"the tree lacks {missing}",
            word.start(1),
            len(word[1]),
            'add ")" after this word',
            (word.start(), "this node is not closed"),
            suggestion=tree.insert(")", word.end(1)),
        )
    advice = 'add the missing ")"; if this is the last tree, the file may be cut short'
    if text.rstrip("\n").endswith("\t"):
        advice = 'add the missing ")", or replace the TAB, which ends the tree'
    end = len(text.rstrip()) - 1
    if _INDENTED.search(text, root):
        # The earlier lines agree with their indentation, so the bracket is missing in the last.
        # If several are, the file is more likely cut short.
        at_end = None
        if tree.balance == 1 and text[end] == ")" and not mismatches:
            before_id = len(text[: max(text.rfind("(ID "), 0)].rstrip())
            at_end = tree.insert(")", end + 1) or tree.insert(")", before_id)
        finding = tree.finding(
            f"the tree lacks {missing}",
            end,
            1,
            advice,
            (root, "the tree starts here"),
            suggestion=at_end,
        )
        return replace(finding, anchor=tree.places.span(root).line)
    return tree.finding(
        f"the tree lacks {missing}", root, 1, advice, (end, "it is still open here")
    )


def _too_many_closers(tree: _BrokenTree, refused: int) -> Finding:
    finding = _locate_extra_closer(tree, refused)
    if finding.habit or not (start := _STARTS_INSIDE.match(tree.text)):
        return finding
    advice = "by the indentation, this line is from the middle of a tree: restore the one before it"
    headless = tree.finding("the tree lacks its beginning", start.end(1), 1, advice)
    return replace(headless, anchor=finding.span.line)


def _locate_extra_closer(tree: _BrokenTree, refused: int) -> Finding:
    text = tree.text
    if closer := _RAW_CLOSER.search(text):
        at = closer.start(1)
        return tree.finding(
            'a raw ")" stands as a word', at, 1, _ESCAPE, suggestion=tree.escape(at)
        )
    if tree.balance == -1 and len(labels := list(_LABEL_AFTER_NODE.finditer(text))) == 1:
        label = labels[0]
        return tree.finding(
            f'the node {quote(label[1])} lacks its "("',
            label.start(1),
            len(label[1]),
            'add "(" before the label',
            suggestion=tree.insert("(", label.start(1)),
        )
    message = f"the tree has {plural(-tree.balance, 'closing bracket')} too many"
    mismatches = [each for each in _indentation_mismatches(text) if each[0] == "closed"]
    if mismatches:
        _, node, end = mismatches[0]
        return tree.finding(
            message,
            end,
            1,
            "by the indentation, this one closes a node too soon",
            (node, "this node goes on in the next line"),
            suggestion=tree.remove(end),
        )
    advice = f'remove it; if a word ends in ")", {_ESCAPE}'
    removal = tree.remove(refused) if text[refused] == ")" else None
    return tree.finding(message, refused, 1, advice, suggestion=removal)


def _bad_leaf(tree: _BrokenTree, token: re.Match[str]) -> Finding:
    index, equals, _ = token[0].partition("=")
    message = f"the leaf {quote(token[0])} has no index"
    if equals and index.isascii() and index.isdigit():
        message = f"the index of this leaf has more than {limits.DIGITS} digits"
    elif equals and index:
        message = f"the leaf {quote(token[0])} has {quote(index)} for an index"
    if re.search(r"\s[0-9]+=", tree.text):
        return tree.finding(
            message,
            token.start(),
            len(token[0]),
            "write a leaf as index=word, counting from 0; a word cannot hold a space",
        )
    advice = "no leaf here has one: if the trees are plain bracket, say so with --format"
    return tree.finding(message, token.start(), len(token[0]), advice, group="no indices")


def _no_tree(tree: _BrokenTree, token: re.Match[str]) -> Finding:
    rest = tree.rest_of_line(token.start())
    if re.match(r"[^\s()]*[|\t]\(", rest):
        advice = "remove the ids: disco-dop cannot read them, not even those of its own --sentid"
        return tree.finding(
            "a sentence id stands before the tree",
            token.start(),
            len(token[0]),
            advice,
            group="ids",
        )
    if tree.balance < 0 and token[0] != ")":
        return tree.finding(
            'the tree lacks its opening "("',
            token.start(),
            len(token[0]),
            'add "(" before the label',
            suggestion=tree.insert("(", token.start()),
        )
    return tree.finding(
        f"text outside any tree: {quote(rest)}",
        token.start(),
        len(rest),
        "remove it: this format has no comment lines",
        habit=_TEXT,
    )


def _after_tree(tree: _BrokenTree, token: re.Match[str], indexed: bool) -> Finding:
    rest = tree.rest_of_line(token.start())
    advice, group = "remove it: only another tree may follow", None
    if indexed:
        advice = "put a TAB before a comment, and each tree on its own line"
    elif "\t" in tree.text[tree.text.rfind(")", 0, token.start()) : token.start()]:
        advice, group = (
            "bracket has no second column; for fragments, use --format bracket-fragments",
            "second column",
        )
    return tree.finding(
        f"text after the end of the tree: {quote(rest)}",
        token.start(),
        len(rest),
        advice,
        group=group,
        habit=None if group else _TRAILING,
    )


def _indentation_mismatches(text: str) -> Iterator[tuple[str, int, int]]:
    """Find where the brackets disagree with the indentation.

    By the indentation, a line belongs to the nearest node that starts further left. Yield "open"
    for a node that should have been closed before a line, and "closed" for one that should not.
    With it come the offsets of the node and of the last character of the previous line.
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
