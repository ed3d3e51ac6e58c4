"""Run the benchmarks: the main() of each file in this folder, in a process of its own."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


def topics():
    files = (path for path in sorted(HERE.glob("*.py")) if not path.name.startswith("_"))
    return [path.stem for path in files if "\ndef main(" in path.read_text(encoding="utf-8")]


def measure(topic):
    """A fresh process, so that no topic finds another's imports, caches or memory."""
    folders = [HERE, HERE.parent / "browser", os.environ.get("PYTHONPATH")]
    path = os.pathsep.join(str(folder) for folder in folders if folder)
    print(f"\n== {topic} ==", flush=True)
    command = [sys.executable, "-P", "-c", f"import sys, {topic}; sys.exit({topic}.main())"]
    return subprocess.call(command, env=os.environ | {"PYTHONPATH": path})


def main():
    known = topics()
    parser = argparse.ArgumentParser(prog="run.py benchmark", description=__doc__)
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=f"default: {' '.join(known)}")
    chosen = parser.parse_args().topics or known
    for topic in chosen:
        if topic not in known:
            parser.exit(2, f"There is no benchmark {topic!r}. Choose from: {', '.join(known)}\n")
    failed = [topic for topic in chosen if measure(topic) != 0]
    return f"\nFailed: {', '.join(failed)}" if failed else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
