"""Checking features against a language's list."""

from functools import lru_cache

from ..conllu._features import FEATURE
from ._lists import Language
from ._wording import choices


@lru_cache(maxsize=1 << 12)
def fault_of(language: Language, tag: str | None, name: str, value: str) -> tuple[str, str] | None:
    """What is wrong with one value, and the help for it."""
    feature, code = language.features.get(name), language.code
    if feature is None or not feature.is_permitted:
        permitted = [each for each, it in language.features.items() if it.is_permitted]
        return f"the feature {name} is not permitted in the language {code}", choices(permitted)
    if value not in feature.values:
        return f"{name} has no value {value} in the language {code}", choices(feature.values)
    if tag is not None and value not in feature.by_tag.get(tag, ()):
        tags = [each for each, values in feature.by_tag.items() if value in values]
        return f"{name}={value} is not permitted with {tag} in the language {code}", choices(tags)
    return None


@lru_cache(maxsize=1 << 14)
def pairs_in(text: str) -> list[tuple[str, str]]:
    """Each name with each of its values. What is malformed is left to conllu/features."""
    features = (each.split("=") for each in text.split("|") if FEATURE.fullmatch(each))
    return [(name, value) for name, values in features for value in values.split(",")]


@lru_cache(maxsize=1 << 14)
def are_permitted(language: Language, tag: str, text: str) -> bool:
    return not any(fault_of(language, tag, *pair) for pair in pairs_in(text))
