from functools import partial

from polars import col

from ucslint import Finding
from ucslint.model.dependencies.dependency import DependencySentence
from ucslint.model.file import DEPENDENCY_FORMATS

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import sentences
from ._features import Features, shown, suggestion
from ._findings import Findings, Suspect, ask
from ._questions import Context, Question

_CONTEXTS = (
    Context("with this tag the word has", "word", "tag"),
    Context("with this tag and these other features the word has", "word", "tag", "others"),
    Context("a word tagged {tag} and {fine_tag} has", "tag", "fine_tag"),
    Context("a word tagged {tag} with these other features has", "tag", "others"),
    Context("a word tagged {tag} with this ending has", "tag", "ending"),
    Context("a word tagged {tag} with this lemma has", "tag", "lemma"),
    Context("a word tagged {tag} and attached as {relation} has", "tag", "relation"),
)
_USUAL = "owls{}/NNS/2/nsubj/Number=Plur hunt/VBP/0/root it/PRP/2/obj/Number=Sing"


@audit_rule(
    "audit/features",
    formats=DEPENDENCY_FORMATS,
    valid=sentences(_USUAL),
    invalid=sentences(_USUAL, "bats/NNS/2/nsubj/Number=Sing hunt/VBP/0/root", at=(1, "features")),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A word has the features that it and its tag have elsewhere.

    This finds a feature with an odd value, one that is missing, and one too many. Only features
    that are written `Name=Value` are judged. Correct the feature, or the tag if that is wrong.
    """
    features = Features(corpus)
    for name in features.names:
        question = Question(
            "feature",
            _CONTEXTS,
            among=col("tag").is_in(features.tags_with(name)) & ~col("is_misspelt"),
            columns={"feature": features.value(name), "others": features.without(name)},
            show=partial(shown, name),
            kind="rule",
        )
        yield from ask(corpus, question, options, partial(_describe, name))


def _describe(name: str, suspect: Suspect) -> Finding:
    assert isinstance(suspect.sentence, DependencySentence)
    return suspect.finding(
        f"{suspect.word} has {shown(name, suspect.value)}",
        f"give it {shown(name, suspect.usual)}, unless its tag is wrong",
        "features",
        suggestion=suggestion(suspect.sentence, suspect.index, name, suspect.usual),
    )
