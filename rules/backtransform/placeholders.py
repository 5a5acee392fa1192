import re
from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.grammars.backtransform import Template
from ucslint.model.respelling import respelling
from ucslint.wording import listing, quote


@rule(
    "backtransform/placeholders",
    on=Template,
    formats=["backtransform"],
    valid=Example("g.backtransform", "(S (VP {0} {2}) {1})"),
    invalid=Example("g.backtransform", "(S (VP {0} {3}) {1})", at=(1, 12)),
)
def check(template: Template) -> Iterator[Finding]:
    """The leaves of a line are the placeholders `{0}` to `{k-1}`, once each, in any order.

    The line is a Python format string. A missing number drops a subtree from the parse, a repeated
    one doubles it, and a higher one or any other brace stops the parser.
    """
    tree = template.tree
    unused = dict.fromkeys(f"{{{number}}}" for number in range(len(tree.words)))
    odd = [index for index, word in enumerate(tree.words) if unused.pop(word, False) is False]
    for index in odd[:1]:
        word = tree.words[index]
        fault = "is out of range" if re.fullmatch(r"\{[0-9]+\}", word) else "is not a placeholder"
        yield tree.finding(
            f"{quote(word)} {'is repeated' if tree.words.index(word) < index else fault}",
            word=index,
            help=f"replace it by {listing(unused, 'or')}, which no leaf has",
            suggestion=respelling(tree.word_span(index), min(unused) if len(unused) == 1 else None),
        )
    for node in tree.childless():
        yield tree.finding(
            f"the node {quote(tree.labels[node])} has no placeholder",
            node=node,
            help="replace the node by its placeholder alone, or give it one as its leaf",
        )
    for node, label in enumerate(tree.labels):
        if not label or re.search("[{}]", re.sub("{{|}}", "", label)):
            yield tree.finding(
                f"{quote(label)} is not a usable label",
                node=node,
                help="double each brace in it" if label else "write a label after the bracket",
            )
