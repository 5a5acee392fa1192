"""Time `--since` beside a plain run on the same files. See docs/performance.md."""

import argparse
import shutil
import statistics
import subprocess
import tempfile
from contextlib import chdir
from pathlib import Path

from run import UCSLINT, generated, measure

CHECK = [*UCSLINT, "--isolated", "--skip-unknown"]


def git(*arguments):
    identity = "-c", "user.name=benchmark", "-c", "user.email="
    return subprocess.check_output(["git", *identity, *arguments], text=True).strip()


def show(work, changes, plain):
    """The median seconds and the peak memory of both."""
    (seconds, memory), (plain_seconds, plain_memory) = (
        (statistics.median(each[0] for each in runs), max(each[1] for each in runs))
        for runs in (changes, plain)
    )
    print(
        f"| {work} | {seconds:.2f} s | {memory:.0f} MB | {plain_seconds:.2f} s | "
        f"{plain_memory:.0f} MB | {seconds / plain_seconds:.2f} |",
        flush=True,
    )


def time_table(table, runs):
    """A hundredth of the rows are gone, and the others stand in reverse order."""
    git("init", "-q")
    shutil.copy(table, "a.ds")
    git("add", ".")
    git("commit", "-qm", "before")
    # In other processes, since a child's peak memory starts from that of its parent.
    rows = f"grep '^[0-9]' '{table}' | awk 'NR % 100' | tac"
    subprocess.run(f"(grep -v '^[0-9]\\|size' '{table}'; {rows}) > a.ds", shell=True, check=True)
    both = [(measure([*CHECK, "--since", "HEAD"]), measure([*CHECK, "a.ds"])) for _ in range(runs)]
    show("A table of a million rows", *zip(*both, strict=True))


def time_history(repository, folder, last):
    """Each commit is cut down to the folder, so that nothing else need be in the clone."""
    git("clone", "-q", "--shared", "--no-checkout", repository, ".")
    both = []
    for commit in git("rev-list", "--no-merges", f"-{last}", "HEAD", "--", folder).split():
        before = git("commit-tree", "-m", "before", f"{commit}~1:{folder}")
        git(
            "checkout", "-qf", git("commit-tree", "-m", "after", "-p", before, f"{commit}:{folder}")
        )
        touched = git("diff", "-z", "--name-only", "--diff-filter=d", before).split("\0")[:-1]
        if touched:
            both.append((measure([*CHECK, "--since", before], 1), measure([*CHECK, *touched], 1)))
    show(f"The median of {len(both)} commits of {folder}", *zip(*both, strict=True))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--history",
        nargs=2,
        action="append",
        default=[],
        metavar=("REPOSITORY", "FOLDER"),
        help="time the last commits of this folder",
    )
    parser.add_argument("--last", type=int, default=40)
    parser.add_argument("--inputs", type=Path, help="keep the generated table in this folder")
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    print("| Work | `--since` | Memory | Plain run | Its memory | Ratio |")
    print("|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as inputs, tempfile.TemporaryDirectory() as work:
        table = generated((options.inputs or Path(inputs)).absolute(), "1M.ds")
        with chdir(work):
            time_table(table, options.runs)
    for repository, folder in options.history:
        origin = Path(repository).absolute()
        with tempfile.TemporaryDirectory() as work, chdir(work):
            time_history(origin, folder, options.last)


if __name__ == "__main__":
    main()
