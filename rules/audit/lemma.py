from polars import col

from ucslint import Finding
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import trees
from ._findings import Findings, Suspect, answers, findings
from ._questions import Context, Question


def _shown(lemma: str) -> str:
    return f"the lemma {quote(lemma)}" if lemma else "no lemma"


_OF_TOKENS = (
    Context("with this tag the word has", "word", "tag", "is_capitalized"),
    Context("this word has", "word"),
    Context("with this tag and these features the word has", "word", "tag", "features"),
)
_OF_TREES = (
    Context("with this tag the word has", "word", "label"),
    Context("this word has", "word"),
    Context("as {category} the word has", "word", "category"),
)
_USUAL = "(S (NP (NNS owls{0}-owl{0})) (VP (VBD ran-run)))"


@audit_rule(
    "audit/lemma",
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (NP (NNS bats-bat)) (VP (VBD ran-ran)))", at=33),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A word has the lemma that it has elsewhere with the same tag.

    This finds a missing lemma too. Lemmas are read from CoNLL, export and XML files, and from
    bracketed trees that write `word-lemma`. Correct the lemma, or the tag if that is what is wrong.
    """
    contexts = _OF_TOKENS if corpus.is_dependency else _OF_TREES
    is_word = ~col("is_misspelt") if corpus.is_dependency else col("word").is_not_null()
    question = Question("lemma", contexts, among=is_word, show=_shown, kind="rule")
    found = answers(corpus, question, options)
    # Where a lemma is usually missing, one that is there is no mistake.
    return findings(corpus, found.filter(col("usual") != "") if found.height else found, _describe)


def _describe(suspect: Suspect) -> Finding:
    help = f"give it {_shown(suspect.usual)}, unless it is another word that is spelt alike"
    return suspect.finding(f"{suspect.word} has {_shown(suspect.value)}", help, "lemma")
