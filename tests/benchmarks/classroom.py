"""Assign and mark a class of 300, then one of 3,000, with five exercises each.

Each command runs in a process of its own, as a teacher runs it. The baseline is copying the files
that assign wrote. Targets: 20 s to assign and 10 s to mark 300, in 300 MB; 12 times that for 3,000.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

EXERCISES = [
    "polish-band-torque",
    "greek-shoe-force",
    "greek-drum-torque",
    "greek-disc-inner-radius",
    "greek-engage-speed",
]


def command(*words):
    """The seconds, processor seconds and megabytes that one brakelab command takes."""
    start = time.perf_counter()
    line = [sys.executable, "-m", "brakelab", *map(str, words)]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL) as process:
        busy = megabytes = float("nan")
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            busy = usage.ru_utime + usage.ru_stime
            megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    if process.returncode:
        sys.exit(f"brakelab {words[0]} failed")
    return time.perf_counter() - start, busy, megabytes


def hand_in(folder, archive):
    """Everyone answers: six in ten rightly, two with a known mistake, one wrongly, one not."""
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as download:
        for index, path in enumerate(sorted(folder.glob("students/*.ipynb"))):
            notebook = json.loads(path.read_bytes())
            key = json.loads((folder / "teacher" / "key" / f"{path.stem}.json").read_bytes())
            for number, problem in enumerate(key["problems"]):
                if (value := _value(problem, (7 * index + number * index // 3) % 10)) is not None:
                    source = f'answer("{problem["name"]}", "{value}")'
                    notebook["cells"].append({"cell_type": "code", "source": source})
            name = f"Participant_{index}_assignsubmission_file/homework.ipynb"
            download.writestr(name, json.dumps(notebook))


def _value(problem, lot):
    from brakelab.units import show

    right, mistakes = problem["answer"], [each["value"] for each in problem["mistakes"]]
    values = [right] * 6 + [mistakes[0], mistakes[len(mistakes) // 2], 1.23 * right]
    return show(values[lot], problem["kind"], problem["unit"]) if lot < len(values) else None


def measure(size):
    with tempfile.TemporaryDirectory() as scratch:
        roster, folder, archive = (Path(scratch, name) for name in ("class.csv", "hw", "all.zip"))
        roster.write_text("id\n" + "".join(f"{number:06}\n" for number in range(size)))
        assign = command("assign", roster, "--exercises", *EXERCISES, "--out", folder)
        start = time.perf_counter()
        shutil.copytree(folder, Path(scratch, "copy"))
        copy = time.perf_counter() - start
        hand_in(folder, archive)
        grade = command("grade", folder, archive, "--out", Path(scratch, "gradebook.csv"))
    print(f"{size:5} students: copying the folder {copy:6.2f} s")
    for name, (seconds, busy, megabytes) in (("assign", assign), ("grade", grade)):
        times = f"{seconds:6.1f} s ({busy:.1f} s of processor), {seconds / copy:.0f}× the copy"
        print(f"  {name:7}{times}, {megabytes:.0f} MB")
    return assign, grade


def main():
    small, large = measure(300), measure(3000)
    for name, few, many in zip(("assign", "grade"), small, large, strict=True):
        ratios = f"{many[0] / few[0]:.1f}× as long ({many[1] / few[1]:.1f}× of processor)"
        print(f"{name} for 3,000 takes {ratios}")


if __name__ == "__main__":
    main()
