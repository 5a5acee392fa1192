import subprocess
import sys
from pathlib import Path

from tests.running import GOOD_TREE

PROGRAM = """
import polars
from ucslint.cli.program import run_program
if __name__ == "__main__":
    run_program()
"""


def test_a_spawned_worker_imports_nothing_from_the_working_directory(write):
    for number in range(1000):
        write(f"{number}.mrg", GOOD_TREE)
    write("pickle.py", "open('was-run', 'w')")
    # Once Polars is imported, workers are spawned on Linux too.
    write("bin/run.py", PROGRAM)
    code = subprocess.run([sys.executable, "bin/run.py", "--jobs", "2", "--quiet"]).returncode
    assert (code, Path("was-run").exists()) == (0, False)
