"""Examples with small lists of their own, so that they need no udtools."""

from dataclasses import replace

from ucslint import Example

from ..conllu._examples import sentence_of

_LISTS = {
    "feats.json": """
        {"features": {"en": {
          "Number": {"permitted": 1, "uvalues": ["Plur"], "byupos": {"NOUN": {"Plur": 1}}},
          "Typo": {"permitted": 1, "uvalues": ["Yes"], "byupos": {"NOUN": {"Yes": 1}}}}}}
    """,
    "deprels.json": """
        {"deprels": {"en": {
          "root": {"permitted": 1}, "nmod": {"permitted": 1}, "nmod:poss": {"permitted": 1}}}}
    """,
    "edeprels.json": '{"edeprels": {"en": {"of": {"extends": ["nmod"]}}}}',
    "data.json": '{"auxiliaries": {"en": {"be": {"functions": [{"function": "cop.AUX"}]}}}}',
    "tospace.json": '{"expressions": {"en": {"[0-9]+( [0-9]{3})+": {}}}}',
}
_CONFIG = 'exclude = ["*.json"]\n\n[options.ud-language]\nlanguage = "en"\ndata = "."'


def with_lists(example: Example) -> Example:
    return replace(example, companions=_LISTS, config=_CONFIG)


def english(*rows: str, at: tuple[int, int] | None = None) -> Example:
    return with_lists(sentence_of(*rows, at=at))
