from collections.abc import Iterator

from ucslint import Example, Finding, rule
from ucslint.model.settings.params import Parameters

from ...params._examples import REQUIRED


@rule(
    "discodop/final-comment",
    on=Parameters,
    severity="warning",
    valid=Example("a.prm", f"{REQUIRED}# the end\n".encode()),
    invalid=Example(
        "a.prm",
        f"{REQUIRED}# the end".encode(),
        config='ignore = ["file/final-newline"]',
        at=(3, 1),
    ),
)
def check(parameters: Parameters) -> Iterator[Finding]:
    """A comment in the last line of parser parameters is followed by a newline.

    disco-dop puts a closing bracket right after the text, and the comment swallows it. `--fix`
    adds the newline.
    """
    if parameters.open_comment is not None:
        message = "disco-dop does not load a file that ends in a comment without a newline"
        yield Finding(
            message, parameters.open_comment, help="end the line with a newline", group="end"
        )
