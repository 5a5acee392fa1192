"""Learning which files need an `encoding` in the configuration."""

from collections.abc import Iterator

from ucslint.model.file import TABLE_FORMATS, TEXT_FORMATS, Text
from ucslint.schema.sections import Section
from ucslint.schema.survey import Survey, is_legacy
from ucslint.source.legacy import LATIN
from ucslint.wording import listing

_GUESS = "A guess: these files are not UTF-8. Correct it if their letters come out wrong."


def encoding_sections(survey: Survey) -> Iterator[Section]:
    """An ASCII file reads the same in each guessed encoding, so the globs need not avoid it."""
    to_state = {path: _encoding_to_state(text) for path, text in survey.texts.items()} | {
        **survey.guessed
    }
    for encoding in sorted({each for each in to_state.values() if each}):
        files = {path for path, each in to_state.items() if each == encoding}
        others = survey.formats.keys() - files
        remarks = {}
        summary = f"It states the encoding {encoding} for {listing(sorted(files))}."
        if not encoding.startswith("utf"):
            wide = {path for path, text in survey.texts.items() if text.encoding != "utf-8"}
            others &= survey.non_ascii | wide
            remarks["encoding"] = _GUESS
            summary += " That is a guess, so check that their letters come out right."
        settings = {"encoding": encoding}
        yield Section(files, others, None, settings, remarks, summary=summary, is_narrow=True)


def _encoding_to_state(text: Text) -> str | None:
    """None for a file that mixes encodings, and for a table in Latin-1, which UCS allows anyway."""
    if text.format not in TEXT_FORMATS:
        return None
    if text.encoding_origin in ("mark", "pattern") and text.encoding != "utf-8":
        return text.encoding[:6]
    # To state a wrong encoding would only silence the warning that the file is not UTF-8.
    if not is_legacy(text) or text.likely_encoding != LATIN:
        return None
    if text.windows_lines.lines:
        return "windows-1252"
    return None if text.format in TABLE_FORMATS else "latin-1"
