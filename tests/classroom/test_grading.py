"""Which answer counts, and what the teacher and the student are told."""

import json
import os
from pathlib import Path

import pytest

from brakelab.cli import main

BAND = "polish-band-torque"


def says(value):
    return f'answer("{BAND}", "{value}")'


def test_the_answer_furthest_down_counts_and_nothing_is_run(homework):
    right = says(homework.torque("001"))
    trap = "open('ran', 'w')"
    homework.hand_in("001", says(1), trap, right, right, says(""), f'answer("{BAND}", {trap})')
    homework.hand_in("002", says(homework.torque("002")), says("a lot"), 'answer("other", 1)')
    book = homework.grade()
    assert [row["total"] for row in book.values()] == ["1", "0", "0"]
    assert "2 different answers" in book["001"]["notes"]
    assert "no output to read" in book["001"]["notes"]
    assert 'could not read "a lot"' in book["002"]["notes"]
    assert 'not set: "other"' in book["002"]["notes"]
    assert "nothing handed in" in book["003"]["notes"]
    assert not Path("ran").exists()


def test_an_edit_that_was_not_run_is_noted(homework):
    path = homework.hand_in("001", says(homework.torque("001")))
    notebook = json.loads(path.read_text())
    receipt = {"application/vnd.brakelab.answer+json": {"exercise": BAND, "answer": "1 N m"}}
    notebook["cells"][-1]["outputs"] = [{"data": receipt}]
    path.write_text(json.dumps(notebook))
    row = homework.grade()["001"]
    assert row[BAND] == "0"
    assert 'disagree: marked the output, "1 N m"' in row["notes"]
    assert "would be right" in row["notes"]


def test_the_newest_submission_with_an_answer_counts(homework):
    versions = {"z-old": [says(1)], "a-new": [says(homework.torque("001"))], "blank": []}
    for day, (name, sources) in enumerate(versions.items(), 1):
        os.utime(homework.hand_in("001", *sources, name=name), (0, 1e9 + 86400 * day))
    row = homework.grade()["001"]
    assert row[BAND] == "1"
    assert f"3 submissions: marked {Path('in', 'a-new')}" in row["notes"]


def test_a_classmates_answer_is_noted_for_the_teacher_only(homework):
    for student in ("001", "002"):
        homework.hand_in(student, says(f"{homework.torque('002'):.4g} N m"))
    book = homework.grade()
    assert (book["001"][BAND], book["002"][BAND]) == ("0", "1")
    assert "is right for the numbers of 002" in book["001"]["notes"]
    assert "numbers of" not in book["002"]["notes"] + homework.page("teacher/feedback/001.html")


def test_bad_files_are_named_and_the_rest_are_marked(homework, capsys):
    homework.hand_in("001", says(homework.torque("001")), name="002.ipynb")
    cut = homework.hand_in("002")
    cut.write_bytes(cut.read_bytes()[:5000])
    foreign = homework.hand_in("003")
    label = homework.notebook("003")["metadata"]["brakelab"]["assignment"]
    foreign.write_text(foreign.read_text().replace(label, "00000000"))
    Path("in/huge.ipynb").write_bytes(bytes(20_000_001))
    book = homework.grade()
    assert [row["total"] for row in book.values()] == ["1", "0", "0"]
    assert "cut short" in book["002"]["notes"]
    assert "another assignment" in book["003"]["notes"]
    for text in (capsys.readouterr().out, homework.page("teacher/class.html")):
        assert all(name in text for name in (cut.name, foreign.name, "huge.ipynb is larger"))


def test_the_handed_out_folder_can_be_marked_as_it_is(homework, capsys):
    assert homework.grade("hw/students")["001"]["notes"].startswith("No answer to")
    assert "Not marked" not in capsys.readouterr().out


def test_names_and_answers_stay_text(room):
    name = "=<script>x</script> $a$ *b* {{ 7*7 }}"
    Path("class.csv").write_text(f"id,name,notes\n001,{name},late")
    room.assign("--title", "<script>")
    row = room.grade(room.hand_in("001", says("<img src=x>"), 'answer("<img src=y>", 1)'))["001"]
    assert (row["name"], row["notes (roster)"]) == ("'" + name, "late")
    for path, content in room.files().items():
        if path.suffix in (".html", ".ipynb"):
            assert b"<script" not in content and b"<img src=" not in content
    assert "&lt;img src=x&gt;" in room.page("teacher/feedback/001.html")
    assert "{{ 7*7 }}" in room.page("students/001.html")
    assert "$" not in room.notebook("001")["cells"][0]["source"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("hw hw/students --out class.csv", "is the roster"),
        ("hw hw/students --out hw/students/001.ipynb", "cannot be a gradebook"),
        ("hw nowhere --out book.csv", "no file or folder"),
        ("hw/students hw/students --out book.csv", "not an assignment"),
    ],
)
def test_slips_on_the_command_line_lose_nothing(homework, capsys, words, cause):
    before = homework.files(), Path("class.csv").read_bytes()
    assert main(["grade", *words.split()]) == 1
    assert cause in capsys.readouterr().err
    assert (homework.files(), Path("class.csv").read_bytes()) == before
