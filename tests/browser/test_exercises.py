"""An exercise in a real JupyterLab: answered with a kernel, and read the next day without one."""

import json

import nbformat
from playwright.sync_api import expect

CELLS = [
    'from brakelab import exercise\nexercise("polish-band-torque")',
    'exercise("greek-drum-wear")',
]


def test_an_exercise_marks_an_answer_and_still_shows_without_a_kernel(server):
    cells = [nbformat.v4.new_code_cell(source) for source in CELLS]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(
        nbformat.v4.new_notebook(cells=cells, metadata=kernel), server.folder / "x.ipynb"
    )
    notebook = server.open("x.ipynb")
    notebook.run()
    cell = notebook.cell(0)
    box = cell.get_by_role("textbox", name="Answer")
    expect(box).to_be_visible(timeout=60_000)
    expect(cell.get_by_text("Run this cell")).to_be_hidden()

    box.fill("61,5 Nm")
    box.press("Enter")
    expect(cell.get_by_role("status")).to_contain_text("turning the other way")
    box.fill("101,5 Nm")
    cell.get_by_role("button", name="Check").click()
    expect(cell.get_by_role("status")).to_contain_text("Correct")
    cell.get_by_role("button", name="Hint").click()
    expect(cell).to_contain_text("Hint 1 of 3")
    cell.get_by_role("button", name="Solution").click()
    expect(cell).to_contain_text("398.9 N")

    choice = notebook.cell(1)
    choice.get_by_role("button", name="b", exact=True).click()
    choice.get_by_role("button", name="Check").click()
    expect(choice.get_by_role("status")).to_contain_text("Not this one")

    notebook.save()
    notebook.close()
    saved = json.dumps(json.loads((server.folder / "x.ipynb").read_text(encoding="utf-8")))
    assert not any(secret in saved for secret in ("101.5", "398.9", "Euler"))
    notebook = server.open("x.ipynb")
    cell = notebook.cell(0)
    expect(cell.get_by_text("A hand winch is held back")).to_be_visible()
    expect(cell.get_by_role("img", name="band")).to_be_visible()
    expect(cell.get_by_text("Run this cell")).to_be_visible()
    expect(cell.get_by_text("model not found")).to_be_hidden()
    notebook.close()
