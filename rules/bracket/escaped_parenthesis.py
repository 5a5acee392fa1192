from collections.abc import Iterator

from ucslint import Convention, Example, Finding, rule
from ucslint.model.trees.brackets import OddTree
from ucslint.wording import quote

_CURE = "write -LRB- and -RRB-: disco-dop and EVALB take each parenthesis for a bracket"
_ESCAPED = Convention(
    "parentheses are escaped with a backslash", _CURE, severity="warning", found_in="any"
)


@rule(
    "bracket/escaped-parenthesis",
    on=OddTree,
    severity="warning",
    valid=Example("a.mrg", "(S (NN tea) (SYM -LRB-) (SYM \\))"),
    invalid=Example("a.mrg", "(S (NN tea) (SYM \\())", at=(1, 18)),
)
def check(tree: OddTree) -> Iterator[Finding]:
    """A parenthesis in a word is `-LRB-` or `-RRB-`, and not escaped with a backslash.

    Few programs know that escape; to the others, the brackets of the tree do not pair. Where they
    pair without it, a backslash before `)` is a word.
    """
    for word, text in enumerate(tree.words):
        if "(" in text or ")" in text:
            message = f"the word {quote(text)} has a parenthesis escaped with a backslash"
            yield tree.finding(message, word=word, help=_CURE, habit=_ESCAPED)
