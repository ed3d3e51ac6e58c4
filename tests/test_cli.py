import io
import json
import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from brakelab import cli
from brakelab.units import InputError

ROOT = Path(__file__).resolve().parents[1]
COMMANDS = ["start", "reproduce", "figures", "assign", "grade", "export"]


def status_of(*words):
    try:
        return cli.main(words)
    except SystemExit as stop:
        return stop.code


def test_version(capsys):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert status_of("--version") == 0
    assert capsys.readouterr().out == f"brakelab {project['version']}\n"


@pytest.mark.parametrize("command", COMMANDS)
def test_help(command, capsys):
    assert status_of("--help") == 0
    assert f"\n    {command}" in capsys.readouterr().out
    assert status_of(command, "--help") == 0
    assert capsys.readouterr().out.startswith(f"usage: brakelab {command} ")


@pytest.mark.parametrize("words", [["--version"], ["--help"], ["start", "--help"]])
def test_help_and_version_load_nothing_heavy(words):
    command = [sys.executable, "-X", "importtime", "-m", "brakelab", *words]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    heavy = {"IPython", "jinja2", "jupyterlab", "matplotlib", "openpyxl", "pint", "scipy", "sympy"}
    assert "brakelab.cli" in loaded and not loaded & heavy


@pytest.mark.parametrize(
    ("words", "named"),
    [
        ([], "name a command"),
        (["strat"], "strat"),
        (["reproduce", "--port", "9000"], "--port"),
        (["figures", "--out"], "--out"),
        (["start", "my", "brakes"], "quotes"),
        (["start", "--no-brwoser"], "--no-brwoser"),
        (["start", "--port", "--no-browser"], "--port needs a value"),
        (["assign", "class.csv"], "--exercises"),
    ],
)
def test_a_mistake_on_the_command_line_is_one_line_and_status_2(words, named, capsys):
    assert status_of(*words) == 2
    out, err = capsys.readouterr()
    assert out == "" and err.count("\n") == 1 and named in err


@pytest.mark.parametrize(
    ("error", "status", "message"),
    [
        (InputError("Row 3 has\n  no id."), 1, "error: Row 3 has no id."),
        (PermissionError(13, "Permission denied", "a.csv"), 1, "error: a.csv: Permission denied"),
        (KeyboardInterrupt(), 130, "interrupted"),
    ],
)
def test_a_failure_is_one_line(error, status, message, monkeypatch, capsys):
    def fail(args):
        raise error

    monkeypatch.setattr(cli, "_figures", fail)
    assert status_of("figures") == status
    assert capsys.readouterr() == ("", f"brakelab: {message}\n")


def test_a_bug_of_ours_keeps_its_traceback(monkeypatch):
    monkeypatch.setattr(cli, "_figures", lambda args: int("one"))
    with pytest.raises(ValueError):
        cli.main(["figures"])


@pytest.mark.parametrize("word", ["--help", "reproduce"])
def test_a_closed_pipe_is_silent(word):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        done = subprocess.run(
            [sys.executable, "-m", "brakelab", word],
            env=os.environ | {"PYTHONUNBUFFERED": ""},
            stdout=pipe,
            stderr=subprocess.PIPE,
        )
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [
        ("ascii", r"theta_1 = 30 deg, mu ~ 0.4, 5 N*m, \u03c9\u03c2"),
        ("cp1252", r"theta_1 = 30°, mu ~ 0.4, 5 N·m, \u03c9\u03c2"),
        ("cp1253", "θ_1 = 30°, μ ~ 0.4, 5 N·m, ως"),
    ],
)
def test_a_console_gets_what_it_can_show(encoding, shown, monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding=encoding)
    monkeypatch.setattr(sys, "stdout", console)
    monkeypatch.setattr(cli, "_figures", lambda args: print("θ_1 = 30°, μ ≈ 0.4, 5 N·m, ως") or 0)
    assert cli.main(["figures"]) == 0
    assert console.buffer.getvalue().decode(encoding).rstrip() == shown


def test_a_name_that_python_could_not_decode_is_printed_as_it_was_typed(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="ascii")
    monkeypatch.setattr(sys, "stdout", console)
    monkeypatch.setattr(cli, "_figures", lambda args: print(args.out) or 0)
    assert cli.main(["figures", "--out", "курс".encode().decode("ascii", "surrogateescape")]) == 0
    assert console.buffer.getvalue().decode().rstrip() == "курс"


def test_reproduce_prints_the_same_rows_as_text_and_as_json(capsys):
    assert status_of("reproduce", "--json") == 0
    rows = json.loads(capsys.readouterr().out)
    keys = {"source", "example", "quantity", "unit", "printed", "computed", "status", "reason"}
    assert rows and all(row.keys() == keys for row in rows)
    assert status_of("reproduce") == 0
    text = capsys.readouterr().out
    assert all(row["quantity"] in text and row["status"] in text for row in rows)


def test_figures_go_to_the_default_folder_or_the_one_named(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for folder, options in [("figures", []), ("a/b c", ["--out", "a/b c"])]:
        assert status_of("figures", *options) == 0
        count = len(list((tmp_path / folder).glob("*.svg")))
        assert count > 0 and f"Wrote {count} figures" in capsys.readouterr().out
