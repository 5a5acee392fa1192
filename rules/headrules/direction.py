from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.respelling import respelling
from ucslint.model.settings import HeadRules
from ucslint.wording import did_you_mean, listing, nearest, quote

_DIRECTIONS = ("left", "right", "left-to-right", "right-to-left", "leftdis", "rightdis", "like")


@rule(
    "headrules/direction",
    on=HeadRules,
    essential=True,
    valid=Example("a.headrules", "S left VP"),
    invalid=Example("a.headrules", "S lft VP", at=(1, 3)),
)
def check(heads: HeadRules) -> Iterator[Finding]:
    """A rule is a category, a direction and the children to look for, in any case.

    The directions are `left`, `right`, `left-to-right`, `right-to-left`, `leftdis`, `rightdis` and
    `like`. Only `%` starts a comment line.
    """
    choices = f"after the category, write {listing(_DIRECTIONS, 'or')}"
    for each in heads.rules:
        if each.keyword(1).lower() in _DIRECTIONS:
            continue
        if each.words[0].startswith("#"):
            yield Finding(
                "# does not start a comment here", each.spans[0], help="start a comment with %"
            )
        elif len(each.words) == 1:
            yield Finding(
                f"the rule for {quote(each.words[0])} has no direction", each.spans[0], help=choices
            )
        else:
            yield Finding(
                f"{quote(each.words[1])} is not a direction",
                each.spans[1],
                help=did_you_mean(each.words[1], _DIRECTIONS, choices),
                suggestion=respelling(each.spans[1], nearest(each.words[1], _DIRECTIONS)),
            )
