from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.settings import HeadRules
from ucslint.wording import quote


@rule(
    "discodop/head-rule-case",
    on=HeadRules,
    severity="warning",
    valid=Example("a.headrules", "SSUB left VN"),
    invalid=Example("a.headrules", "Ssub left VN", at=(1, 1)),
)
def check(heads: HeadRules) -> Iterator[Finding]:
    """The category of a head rule is not in mixed case.

    disco-dop turns the file into upper case, but not the label that it looks up. So no rule ever
    applies to a node `Ssub`, although the manual says that case does not matter.
    """
    for each in heads.rules:
        category = each.words[0]
        if category not in (category.upper(), category.lower()):
            message = f"disco-dop never applies a head rule to a node labelled {quote(category)}"
            yield Finding(
                message,
                each.spans[0],
                help="use upper-case categories in the treebank",
                group="case",
            )
