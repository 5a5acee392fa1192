"""Time ucslint beside its peers, as whole processes, in turn. See docs/performance.md."""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from keystroke import seconds_after_keystroke

HERE = Path(__file__).parent
UCSLINT = [str(Path(sys.executable).with_name("ucslint")), "--quiet"]


class Row(NamedTuple):
    """`input` is a file to generate, or a corpus that is given by an option, and perhaps a recipe.

    A generated input must pass with no warning. A real corpus has findings.
    """

    input: str
    peers: list[str]
    options: tuple[str, ...] = ()
    recipe: Callable[[Path, Path], None] | None = None
    in_editor: bool = False


def with_schema(corpus, copy):
    shutil.copytree(corpus, copy)
    subprocess.run([*UCSLINT, "--init"], cwd=copy, check=True, stdout=subprocess.DEVNULL)
    with (copy / "ucslint.toml").open("a", encoding="utf-8") as file:
        file.write((HERE / "patterns.toml").read_text(encoding="utf-8"))


def with_requests(corpus, copy):
    shutil.copytree(corpus, copy)
    shutil.copy(HERE / "requests.toml", copy / "ucslint.toml")


def ten_times(corpus, copy):
    """Each copy has words of its own, or the audit would count its sentences only once."""
    for number in range(10):
        (copy / str(number)).mkdir(parents=True)
        for path in corpus.iterdir():
            text = re.sub(rb"(\((?:N|ID)\S* [^\s()*]+)", rb"\1x%d" % number, path.read_bytes())
            (copy / str(number) / path.name).write_bytes(text)


def with_lemma_nodes(corpus, copy):
    """`(N owls-owl)` becomes `(N owls (lemma owl))`."""
    copy.mkdir()
    leaf = re.compile(rb"(\((?!ID |CODE )[^\s()]+ [^\s()*-]+)-([^\s()]+)\)")
    for path in corpus.iterdir():
        (copy / path.name).write_bytes(leaf.sub(rb"\1 (lemma \2))", path.read_bytes()))


def in_one_file(corpus, copy):
    copy.mkdir()
    texts = (path.read_bytes() for path in sorted(corpus.glob("*.conllu")))
    (copy / "en_ewt-ud-all.conllu").write_bytes(b"".join(texts))


DRAW_EACH = ("--draw", "--max-per-rule", "0", "--find")
ROWS = {
    "ucs": Row("1M.ds", ["pandas", "pandera", "frictionless"]),
    "ucs-gzip": Row("1M.ds.gz", ["pandas"]),
    "ucs-10M": Row("10M.ds", ["1M.ds"]),
    "bracket": Row("50MB.mrg", ["nltk"]),
    "discbracket": Row("50MB.dbr", ["nltk"]),
    "export": Row("50MB.export", ["treetools"]),
    "tiger": Row("50MB.tiger", ["iterparse"]),
    "tiger-punctuation": Row("40MB-punctuation.tiger", ["iterparse"]),
    "plcfrs": Row("1M.rules", ["loop"]),
    "draw-tree": Row("2000-words.mrg", ["200-words.mrg"], (*DRAW_EACH, "X")),
    "draw-arcs": Row(
        "2000-words.conllu", ["200-words.conllu"], (*DRAW_EACH, "pattern { A [upos=X] }")
    ),
    "small-treebank": Row("small.mrg", ["python"]),
    "small-data-set": Row("small.ds", ["python", "import-polars"]),
    "icepahc": Row("icepahc", ["nltk"]),
    "icepahc-lemma-nodes": Row("icepahc", ["nltk"], recipe=with_lemma_nodes),
    "icepahc-schema": Row("icepahc", ["nltk"], recipe=with_schema),
    "icepahc-audit": Row("icepahc", ["nltk"], ("--audit",)),
    "icepahc-audit-10": Row("icepahc", ["python"], ("--audit",), ten_times),
    "keystroke": Row("icepahc", [], in_editor=True),
    "keystroke-schema": Row("icepahc", [], recipe=with_schema, in_editor=True),
    "alpino": Row("alpino", ["elementtree"]),
    "ewt": Row("ewt", ["udvalidate-2"], ("--extend-select", "ud"), in_one_file),
    "ewt-5": Row(
        "ewt", ["udvalidate-5"], ("--extend-select", "ud,ud-guidelines,ud-language"), in_one_file
    ),
    "ewt-requests": Row("ewt", ["default-run"], recipe=with_requests),
}
CORPORA = {
    "icepahc": "a folder of .psd files",
    "alpino": "a folder of Alpino XML files",
    "ewt": "a folder of English CoNLL-U files",
}
# These take so long that they run only once.
SLOW = ("frictionless", "udvalidate-2", "udvalidate-5")
STATEMENTS = {"python": "pass", "import-polars": "import polars"}
# An editable installation compiles itself on its first run, as pip does for any other.
ENVIRONMENT = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}


def measure(command, worst=0):
    """Seconds, and the peak memory in MB of the largest process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=ENVIRONMENT)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if not 0 <= process.returncode <= worst:
        sys.exit(f"exit code {process.returncode}: {' '.join(map(str, command))}")
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def generated(folder, name):
    # In another process, since a child's peak memory starts from that of its parent.
    if not (folder / name).exists():
        subprocess.run([sys.executable, HERE / "inputs.py", folder / name], check=True)
    return folder / name


def command_of(peer, path, folder, options):
    if peer in STATEMENTS:
        return [sys.executable, "-c", STATEMENTS[peer]]
    if "." in peer:  # a smaller input
        return [*UCSLINT, *options, generated(folder, peer)]
    if peer == "default-run":
        return [*UCSLINT, "--isolated", path]
    if peer.startswith("udvalidate-"):
        name, level = peer.split("-")
        program = Path(sys.executable).with_name(name)
        return [program, "--lang", "en", "--level", level, "--quiet", *path.iterdir()]
    return [sys.executable, HERE / "peers.py", peer, path]


def compare(name, path, folder, runs):
    row = ROWS[name]
    peers, worst = row.peers, int(row.input in CORPORA or "--find" in row.options)
    isolation = [] if row.recipe in (with_schema, with_requests) else ["--isolated"]
    if row.in_editor:
        largest = max(path.glob("*.psd"), key=os.path.getsize)
        seconds = seconds_after_keystroke(largest, isolation, runs)
        print(f"| {name} | {seconds:.3f} s | | | | | |", flush=True)
        return
    commands = {
        "ucslint": [*UCSLINT, *isolation, "--fail-on", "warning", *row.options, path],
        **{peer: command_of(peer, path, folder, row.options) for peer in peers},
    }
    measure(commands["ucslint"], worst)  # to fill the caches
    samples = {each: [] for each in commands}
    for run in range(runs):
        for each, command in commands.items():
            if not run or each not in SLOW:
                samples[each].append(measure(command, worst))
    seconds = {each: statistics.median(time for time, _ in samples[each]) for each in commands}
    memory = {each: max(size for _, size in samples[each]) for each in commands}
    for peer in peers:
        cells = (
            name,
            f"{seconds['ucslint']:.3f} s",
            f"{memory['ucslint']:.0f} MB",
            peer,
            f"{seconds[peer]:.3f} s",
            f"{memory[peer]:.0f} MB",
            f"{seconds[peer] / seconds['ucslint']:.2f}",
        )
        print(f"| {' | '.join(cells)} |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"some of: {', '.join(ROWS)}")
    for name, what in CORPORA.items():
        parser.add_argument(f"--{name}", type=Path, help=what)
    parser.add_argument("--inputs", type=Path, help="keep the generated inputs in this folder")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    if unknown := set(options.rows) - set(ROWS):
        parser.error(f"no such row: {', '.join(unknown)}")
    print("| Work | ucslint | Memory | Peer | Its time | Its memory | Peer / ucslint |")
    print("|---|--:|--:|---|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as temporary:
        folder = (options.inputs or Path(temporary)).absolute()
        folder.mkdir(parents=True, exist_ok=True)
        for name in options.rows or ROWS:
            file, recipe = ROWS[name].input, ROWS[name].recipe
            path = getattr(options, file) if file in CORPORA else generated(folder, file)
            if path is None:
                print(f"{name} is left out: give its folder with --{file}", file=sys.stderr)
                continue
            if recipe and not (folder / name).exists():
                recipe(path, folder / name)
            compare(name, folder / name if recipe else path, folder, options.runs)


if __name__ == "__main__":
    main()
