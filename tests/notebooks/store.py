"""Run notebooks and store their outputs in place, so that a second run changes nothing.

python tests/notebooks/store.py [NOTEBOOK ...]      (all of the course if none is named)
"""

import argparse
import sys
import time
from pathlib import Path

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

COURSE = Path(__file__).parents[2] / "notebooks"
METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


class ThisPython(AsyncKernelManager):
    """Starts the running environment's kernel, whatever else is installed as "python3"."""

    def __init__(self, **options):
        super().__init__(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]), **options)


def store(path):
    """Execute one notebook and rewrite it. If a cell fails, the file is left as it was."""
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(
        notebook,
        kernel_name="python3",
        kernel_manager_class=ThisPython,
        timeout=300,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
    ).execute()
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(nbformat.from_dict(METADATA))
    for cell in notebook.cells:
        cell.metadata.pop("execution", None)
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("notebooks", nargs="*", type=Path)
    failed = False
    for path in parser.parse_args().notebooks or sorted(COURSE.glob("*.ipynb")):
        began = time.perf_counter()
        try:
            store(path)
        except CellExecutionError as error:
            print(f"{path.name} is unchanged, because a cell failed:\n{error}", file=sys.stderr)
            failed = True
        else:
            seconds = time.perf_counter() - began
            print(f"{path.name}: {path.stat().st_size / 1000:.0f} kB, {seconds:.1f} s")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
