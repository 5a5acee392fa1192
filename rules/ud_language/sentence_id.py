from collections.abc import Iterator

from ucslint import Fault, Finding
from ucslint.model.dependencies.conll import ConllSentence
from ucslint.wording import quote

from ..conllu._examples import conllu
from ._declaration import language_rule
from ._examples import with_lists
from ._lists import Language

_HUNT = "# text = Hunt", "1 Hunt hunt VERB _ _ 0 root _ _"
_ADVICE = "write another sign, such as -"


@language_rule(
    "ud-language/sentence-id",
    valid=with_lists(conllu("# sent_id = owls-1", *_HUNT)),
    invalid=with_lists(conllu("# sent_id = owls/1", *_HUNT, at=(1, 1))),
)
def check(sentence: ConllSentence, language: Language) -> Iterator[Finding]:
    """In the treebank of one language, a `sent_id` has no slash.

    Programs such as Udapi take what follows it for the name of one of several parallel annotations.
    """
    if sentence.id and sentence.id.count("/") == 1 and (comment := sentence.comment("sent_id")):
        yield sentence.finding(
            f"the sent_id {quote(sentence.id)} has a slash",
            span=comment.span,
            help=_ADVICE,
            habit=Fault("the sentence ids have a slash", _ADVICE),
        )
