from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.respelling import respelling
from ucslint.model.settings import HeadRules
from ucslint.wording import did_you_mean, nearest, quote


@rule(
    "headrules/like",
    on=HeadRules,
    valid=Example("a.headrules", "ROOT left S\nTOP like root"),
    invalid=Example("a.headrules", "ROOT left S\nTOP like ROT", at=(2, 10)),
)
def check(heads: HeadRules) -> Iterator[Finding]:
    """`like` is followed by one category, which has a rule of its own.

    There is nothing to copy otherwise.
    """
    defined = heads.first_rule_for()
    for each in (each for each in heads.rules if each.keyword(1) == "LIKE"):
        if len(each.words) != 3:
            span = each.spans[min(3, len(each.words) - 1)]
            yield Finding(
                f"like takes one category, not {len(each.words) - 2}",
                span,
                help="write CATEGORY like OTHER",
            )
        elif each.keyword(2) not in defined and heads.is_whole:
            others = defined.keys() - {each.keyword(0)}
            advice = did_you_mean(each.words[2], others, "add a rule for it above this line")
            yield Finding(
                f"the category {quote(each.words[2])} has no rule",
                each.spans[2],
                help=advice,
                suggestion=respelling(each.spans[2], nearest(each.words[2], others)),
            )
