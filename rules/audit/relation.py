from polars import col

from ucslint import Finding
from ucslint.model.file import DEPENDENCY_FORMATS
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import sentences
from ._findings import Findings, Suspect, ask
from ._questions import Context, Question

_RELATION = Question(
    "relation",
    (
        Context("this word is attached as", "word"),
        Context("a word tagged {tag} is attached as", "tag"),
        Context(
            "a word tagged {tag} is attached to such a head as", "tag", "head_tag", "head_follows"
        ),
        Context("this word is attached to such a head as", "word", "head_tag", "head_follows"),
        Context("a word tagged {tag} with such dependents is attached as", "tag", "dependents"),
        Context("this word is attached to {head_word} as", "word", "head_word"),
        Context("a word tagged {tag} is attached to {head_word} as", "tag", "head_word"),
        Context("a word tagged {tag} is attached to a {head_relation} as", "tag", "head_relation"),
        Context("a word tagged {tag} at this distance is attached as", "tag", "distance"),
    ),
    among=~col("is_root"),
    unless=col("heads_fixed"),
)
_USUAL = "the/DT/3/det old/JJ/3/amod owls{}/NNS/4/nsubj hunt/VBP/0/root"


@audit_rule(
    "audit/relation",
    formats=DEPENDENCY_FORMATS,
    valid=sentences(_USUAL),
    invalid=sentences(_USUAL, "the/DT/2/amod bats/NNS/3/nsubj hunt/VBP/0/root", at=(1, "relation")),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A word has a relation that fits it, its tag, its head and its dependents.

    This includes the same two words with another relation than elsewhere. Correct the relation, or
    the tag if that is what is wrong, or accept the finding into the baseline.
    """
    return ask(corpus, _RELATION, options, _describe)


def _describe(suspect: Suspect) -> Finding:
    help = f"write {quote(suspect.usual)}, unless the tag or the head is wrong"
    return suspect.label_finding(
        f"{suspect.word} is attached as {quote(suspect.value)}", "relation", help
    )
