"""Each notebook from a cold kernel, beside a kernel that only imports SymPy."""

import runpy
import shutil
import tempfile
import time
from pathlib import Path

import nbformat

TESTS = Path(__file__).parents[1]


def main():
    store = runpy.run_path(str(TESTS / "notebooks" / "store.py"))["store"]

    def seconds(path):
        began = time.perf_counter()
        store(path)
        return time.perf_counter() - began

    with tempfile.TemporaryDirectory() as folder:
        bare = Path(folder, "bare.ipynb")
        cell = nbformat.v4.new_code_cell("import sympy")
        nbformat.write(nbformat.v4.new_notebook(cells=[cell]), bare)
        baseline = min(seconds(bare) for _ in range(3))
        print(f"a cold kernel that imports SymPy: {baseline:.1f} s")
        for path in sorted(TESTS.parent.glob("notebooks/*.ipynb")):
            taken = seconds(Path(shutil.copy(path, folder)))
            print(f"{path.stem:32} {taken:4.1f} s, {taken / baseline:.1f}×")
