"""Learning which encodings need stating."""

from collections.abc import Iterator

from ucslint.model.file import TABLE_FORMATS, TEXT_FORMATS, Text
from ucslint.schema.sections import Section
from ucslint.schema.survey import Survey, is_legacy
from ucslint.source.legacy import LATIN
from ucslint.wording import listing

_GUESS = "A guess: these files are not UTF-8. Correct it if their letters come out wrong."


def encoding_sections(survey: Survey) -> Iterator[Section]:
    """A file of plain ASCII reads the same in any of the guesses, so their globs may take it in."""
    needs = {path: _unstated(text) for path, text in survey.texts.items()} | {**survey.guessed}
    for encoding in sorted({each for each in needs.values() if each}):
        files = {path for path, each in needs.items() if each == encoding}
        others = survey.formats.keys() - files
        remarks = {}
        summary = f"It states the encoding {encoding} for {listing(sorted(files))}."
        if not encoding.startswith("utf"):
            wide = {path for path, text in survey.texts.items() if text.encoding != "utf-8"}
            others &= survey.non_ascii | wide
            remarks["encoding"] = _GUESS
            summary += " That is a guess, so see that their letters come out right."
        settings = {"encoding": encoding}
        yield Section(files, others, None, settings, remarks, summary=summary, is_narrow=True)


def _unstated(text: Text) -> str | None:
    """A file that mixes encodings has none, and a table may be Latin-1 without saying so."""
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
