from polars import col

from ucslint import Finding
from ucslint.wording import quote

from ._columns import either
from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import sentences
from ._findings import Findings, Suspect, ask
from ._questions import Context, Question


def _under(category: str) -> str:
    return f"under {quote(category)}" if category else "at the top of the tree"


_SIDE = Question(
    "side",
    (
        Context("a {relation} stands", "relation"),
        Context("a {relation} between such tags stands", "relation", "tag", "head_tag"),
        Context("as {relation} this word stands", "relation", "word"),
    ),
    among=~col("is_root"),
    columns={"side": either(col("to_parent") > 0, "before its head", "after its head")},
    show=str,
    kind="structure",
)
_DEPENDENTS = Question(
    "has",
    (
        Context("a {relation} has", "relation"),
        Context("a {relation} tagged {tag} has", "relation", "tag"),
    ),
    unless=(col("dependents") == 0) | col("heads_fixed"),
    columns={"has": either(col("dependents") == 0, "no dependents", "dependents")},
    show=str,
    kind="structure",
)
_HEAD = Question(
    "head_tag",
    (
        Context("the head of a {relation} is tagged", "relation"),
        Context("the head of such a {relation} is tagged", "relation", "tag", "head_follows"),
        Context("the head of this word as {relation} is tagged", "relation", "word"),
    ),
    among=~col("is_root"),
    unless=col("head_is_fixed"),
    kind="structure",
)
_PARENT = Question(
    "parent_category",
    (Context("it stands", "label"), Context("any {category} stands", "category")),
    unless=col("is_indexed"),
    show=_under,
    kind="structure",
)
_USUAL = "the/DT/2/det owls{}/NNS/3/nsubj hunt/VBP/0/root mice/NNS/3/obj"


@audit_rule(
    "audit/attachment",
    valid=sentences(_USUAL),
    invalid=sentences(_USUAL, "bats/NNS/2/nsubj hunt/VBP/0/root the/DT/1/det", at=(3, "head")),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A word or phrase is attached as similar ones usually are.

    In a tree, it has a kind of parent that its label has elsewhere. Most
    dependency relations point one way, to heads of a few tags, and many never have dependents.
    Correct the attachment or the parent's label, or accept the finding into the baseline.
    """
    if not corpus.is_dependency:
        yield from ask(corpus, _PARENT, options, _describe_parent)
        return
    yield from ask(corpus, _SIDE, options, _describe_side)
    yield from ask(corpus, _DEPENDENTS, options, _describe_dependents)
    yield from ask(corpus, _HEAD, options, _describe_head)


def _describe_parent(suspect: Suspect) -> Finding:
    claim = f"this {quote(suspect.columns['label'])} stands {_under(suspect.value)}"
    return suspect.finding(claim, "correct its parent, or add the phrase that is missing")


def _describe_side(suspect: Suspect) -> Finding:
    claim = f"{suspect.word} stands {suspect.value}"
    return suspect.finding(claim, "correct its head or its relation", "head")


def _describe_dependents(suspect: Suspect) -> Finding:
    help = "correct its relation, or attach its dependents elsewhere"
    return suspect.finding(f"{suspect.word} has dependents", help, "relation", suggestion=None)


def _describe_head(suspect: Suspect) -> Finding:
    claim = f"the head of {suspect.word} is tagged {quote(suspect.value)}"
    return suspect.finding(claim, "correct its head, its relation or the head's tag", "head")
