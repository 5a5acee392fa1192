"""Fuzz one reader with atheris, outside CI: `python -m tests.fuzz.run FORMAT [libFuzzer options]`.

It stops at an input that fails a check, places a finding outside the file, or gives another
result in small blocks. FORMAT may also be `detect`, `conllup` for CoNLL-U Plus, or `grew` for
Grew requests, each of which must be matched or refused with a message.
"""

import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["ucslint", "ucslint_rules"]):
    from tests.generate.mutants import FRAGMENTS, samples
    from tests.invariants import POLICY, assert_inside
    from ucslint import lint_text
    from ucslint.config.settings import Invocation, Settings
    from ucslint.engine.run import run
    from ucslint.engine.session import Session
    from ucslint.engine.target import Target
    from ucslint.errors import UsageError
    from ucslint.patterns.errors import PatternError
    from ucslint.patterns.grew.query import GrewQuery
    from ucslint.report.diagnostic import render

    SAMPLES = samples()

PLUS = (
    b"# global.columns = ID FORM UPOS HEAD DEPREL MISC PARSEME:MWE\n# text = Owls hunt\n"
    b"1\tOwls\tNOUN\t2\tnsubj\t_\t*\n2\thunt\tVERB\t0\troot\t_\t1:VID\n\n"
)
REQUESTS = [
    b"pattern { A [upos=ADJ|NOUN, !Case]; N -[nsubj]-> A; A.Number <> N.Number }",
    b'pattern { e: X -[^obj|1=obl]-> Y; X << Y; Y [form=re"O.*"] } without { X ->> Z; Z < X }',
    b'pattern { X -[E:nsubj]-> *; X.lemma = "hunt" } with { Y [] } global { is_projective }',
    b"pattern { X -> Y; length(X,Y) > 1; delta(X,Y) = -1 } global { sent_id = /a/i }",
]


def check_request(data):
    request = data.decode(errors="replace")
    try:
        query = GrewQuery(request, None)
    except PatternError:
        return
    list(query.in_example(SAMPLES["conllu"].decode()))
    # A comment of some kinds before the first word makes it TGrep2's, which refuses it.
    with suppress(UsageError):
        assert lint_text(SAMPLES["conllu"], name="a.conllu", find=request).problems == ()


def reader_check(format):
    settings = Settings(
        format=None if format == "detect" else format,
        notes=True,
        jobs=1,
        extend_select=POLICY,
        skip_unknown=True,
    )
    sessions = [
        Session(Invocation(settings, (), isolated=True, block_size=size)) for size in (None, 200)
    ]

    def check(data):
        whole, in_blocks = (run(session, [Target.of_bytes("a", data)]) for session in sessions)
        assert whole.problems == (), whole.problems
        assert whole == in_blocks, (whole, in_blocks)
        assert_inside(whole, data)
        for each in whole.diagnostics[:2]:
            render(each, 60, draw=True)

    return check


def main():
    format, *options = sys.argv[1:]
    if format == "grew":
        check, samples = check_request, REQUESTS
    elif format == "conllup":
        check, samples = reader_check("conllu"), [PLUS]
    else:
        check = reader_check(format)
        samples = [sample for name, sample in SAMPLES.items() if format in (name, "detect")]

    with tempfile.TemporaryDirectory() as temporary:
        seeds, words = Path(temporary, "seeds"), Path(temporary, "words")
        seeds.mkdir()
        for number, sample in enumerate(samples):
            (seeds / str(number)).write_bytes(sample)
        words.write_text(
            "".join('"' + "".join(f"\\x{byte:02x}" for byte in each) + '"\n' for each in FRAGMENTS)
        )
        atheris.Setup(
            [sys.argv[0], str(seeds), f"-dict={words}", "-max_len=2000", "-timeout=20", *options],
            check,
        )
        atheris.Fuzz()


if __name__ == "__main__":
    main()
