from polars import col

from ucslint import Finding
from ucslint.model.sentence import Field
from ucslint.wording import quote

from ._corpus import Corpus, Options
from ._declaration import audit_rule
from ._examples import trees
from ._findings import Findings, Suspect, ask
from ._questions import Context, Question

# A set with more fine tags than this is made by combining parts, so that many are rare but right.
_MOST_FINE_TAGS = 120
_OF_WORD = (
    Context("this word is tagged", "word"),
    Context("a word with this lemma is tagged", "lemma"),
    Context("a word with this ending is tagged", "ending", "is_capitalized"),
    Context("a word between such neighbours is tagged", "previous_tag", "next_tag"),
)
_OF_TOKEN = (
    *_OF_WORD,
    Context("as {relation} this word is tagged", "word", "relation"),
    Context("a word with the relation {relation} is tagged", "relation"),
    Context("as {relation} with such dependents, a word is tagged", "relation", "dependents"),
    Context(
        "as {relation} of such a head, a word is tagged", "relation", "head_tag", "head_follows"
    ),
)
_OF_OTHER_FIELDS = (
    Context("a word with the fine tag {fine_tag} is tagged", "fine_tag"),
    Context("a word with these features is tagged", "features"),
)
_OF_TAG = Context("the tag {tag} goes with", "tag")
_OF_NODE = (
    *_OF_WORD,
    Context("under this parent the word is tagged", "word", "parent_label"),
    Context("a word under this parent is tagged", "parent_label"),
    Context("a word with this parent and these sisters is tagged", "parent_label", "left", "right"),
)
_USUAL = "(S (NP (DT the) (NNS owls{})) (VP (VBP hunt)))"


@audit_rule(
    "audit/tag",
    valid=trees(_USUAL),
    invalid=trees(_USUAL, "(S (NP (VBP the) (NNS bats)) (VP (VBP hunt)))", at=8),
)
def check(corpus: Corpus, options: Options) -> Findings:
    """A word has a tag that the corpus gives it, and that fits its place.

    Its place is its parent and its sisters, or its relation, head and dependents. Where a file has
    two tags for each word, they must also go together. Fine tags that are combined from parts are
    not judged. Correct the tag, or accept the finding into the baseline.
    """
    if not corpus.is_dependency:
        is_word = col("is_tag") & col("word").is_not_null()
        yield from ask(corpus, Question("label", _OF_NODE, among=is_word), options, _describe)
        return
    # A wrong tag often comes with a fine tag and features to match, so ask without those too.
    for contexts in _OF_TOKEN, _OF_TOKEN + _OF_OTHER_FIELDS:
        question = Question("tag", contexts, unless=col("heads_fixed"))
        yield from ask(corpus, question, options, _describe)
    fine_tags = corpus.values("fine_tag").cast(str)
    if len(fine_tags) <= _MOST_FINE_TAGS and not fine_tags.str.contains(r".\|.").any():
        question = Question("fine_tag", (*_OF_TOKEN, _OF_TAG), unless=col("heads_fixed"))
        yield from ask(corpus, question, options, _describe_fine)


def _describe(suspect: Suspect, field: Field = "tag") -> Finding:
    help = f"tag it {quote(suspect.usual)} if it is used as in those places"
    return suspect.label_finding(f"{suspect.word} is tagged {quote(suspect.value)}", field, help)


def _describe_fine(suspect: Suspect) -> Finding:
    return _describe(suspect, "fine tag")
