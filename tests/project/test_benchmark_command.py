"""The command that runs the benchmarks, on stand-in topics."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def benchmark_command(tmp_path):
    shutil.copy(Path(__file__).parents[1] / "benchmarks" / "__main__.py", tmp_path)
    (tmp_path / "broken.py").write_text("\ndef main():\n    raise RuntimeError\n")
    (tmp_path / "sound.py").write_text("import helper\ndef main():\n    print(helper.RATIO)\n")
    (tmp_path / "helper.py").write_text("RATIO = 1.25\n")
    return lambda *topics: subprocess.run(
        [sys.executable, tmp_path, *topics], capture_output=True, text=True
    )


def test_one_topic(benchmark_command):
    done = benchmark_command("sound")
    assert (done.returncode, done.stdout) == (0, "\n== sound ==\n1.25\n")


def test_a_failure_is_named_and_the_rest_still_run(benchmark_command):
    done = benchmark_command()
    assert done.returncode == 1 and "1.25" in done.stdout
    assert done.stderr.endswith("Failed: broken\n")


def test_an_unknown_topic_lists_the_known_ones(benchmark_command):
    done = benchmark_command("sound", "helper")
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.endswith("Choose from: broken, sound\n")
