"""The course as a student meets it: in JupyterLab, with and without a kernel."""

import re
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

ROOT = Path(__file__).parents[2]
CHAPTERS = sorted(path.name for path in (ROOT / "notebooks").glob("*.ipynb"))
BROKEN = re.compile(r"model not found|Loading widget|Error displaying|Box\(|object at 0x")
LIVE = ".brakelab-picture svg[role=img]"
NUMBERS = ".brakelab-picture .brakelab-numbers"
FILM = ".brakelab-film svg[role=img]:visible"
STILL = 'img[alt^="A lab"]'
OWN_DESIGN = """\
from brakelab import band_brake, lab
lab(band_brake, mu=(0.1, 0.6, 0.4), wrap="270 deg", radius=0.3, lever=1.3, force="20 N",
    toggle={"Drum turns": {"forwards": dict(tight_arm=0.05, slack_arm=0.1),
                           "backwards": dict(tight_arm=0.1, slack_arm=0.05)}})"""

# For each cell: what is wrong with its maths as it stands on the page, or "" if nothing is.
MATHS_FAULTS = r"""() => window.jupyterapp.shell.currentWidget.content.widgets.map(cell => {
  const shown = [...cell.node.querySelectorAll(
    '.jp-RenderedMarkdown, .jp-RenderedLatex, .jp-RenderedHTML')];
  const stored = cell.model.toJSON();
  const due = stored.cell_type === 'markdown' || stored.outputs?.some(o => o.data?.['text/latex']);
  if (due && !shown.some(part => part.textContent || part.querySelector('mjx-container, img')))
    return 'not rendered';
  const error = cell.node.querySelector('mjx-merror, [data-mjx-error], [mathcolor=red]');
  if (error) return `MathJax cannot read ${error.textContent}`;
  const prose = shown.map(part => {
    const copy = part.cloneNode(true);
    copy.querySelectorAll('mjx-container, pre, code, style').forEach(e => e.remove());
    return copy.textContent;
  });
  return prose.join(' ').match(/.{0,40}(\$|\\[A-Za-z]{2,}).{0,40}/)?.[0] ?? '';
})"""

expect.set_options(timeout=30_000)


def write(server, name, cells):
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), server.folder / name)
    return server.folder / name


def maths_faults(notebook, patience=100):
    """{cell: fault}. A cell may be typeset late, or only once it is in view."""
    faults = {}
    for index in range(len(found := notebook.page.evaluate(MATHS_FAULTS))):
        if found[index]:
            notebook.cell(index)
            for _ in range(patience):
                if not (found := notebook.page.evaluate(MATHS_FAULTS))[index]:
                    break
                notebook.page.wait_for_timeout(100)
            else:
                faults[index] = found[index]
    return faults


def assert_shows_its_pictures(cell, stored):
    """One visible, decoded image for each stored picture, and no sign of a dead widget."""
    wanted = sum("image/png" in output.get("data", {}) for output in stored.get("outputs", ()))
    images = cell.locator(".jp-OutputArea img:visible")
    if wanted:
        expect(images).to_have_count(wanted)
        widths = images.evaluate_all(
            "all => Promise.all(all.map(i => i.decode().then(_ => i.width)))"
        )
        assert min(widths) > 200
    assert not BROKEN.search(cell.inner_text())


def assert_follows_the_keyboard(cell):
    expect(cell.locator(LIVE)).to_be_visible()
    expect(cell.locator(STILL)).to_be_hidden()
    expect(cell.locator('[title="null"]:visible')).to_have_count(0)
    numbers, drawing = cell.locator(NUMBERS), cell.locator(".brakelab-picture .brakelab-drawing")
    opening, shapes, height = numbers.text_content(), drawing.inner_html(), cell.bounding_box()
    handle = cell.locator(".noUi-handle").first
    if handle.count():
        now, most = (float(handle.get_attribute(f"aria-value{x}")) for x in ("now", "max"))
        handle.press("PageUp" if now < most / 2 else "PageDown")
    else:
        cell.locator(".widget-toggle-button").last.press("Space")
    expect(numbers).not_to_have_text(opening)
    assert drawing.inner_html() != shapes
    assert cell.bounding_box()["height"] == height["height"]
    cell.get_by_role("button", name="Reset").click()
    expect(numbers).to_have_text(opening)


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_chapter_reads_unrun_and_works_when_run(server, name):
    notebook = server.open(name)
    stored, labs = notebook.contents()["cells"], notebook.labs()
    assert not any(cell["metadata"].get("trusted") for cell in stored if cell.get("outputs"))
    for index, cell in enumerate(stored):
        if "image/png" in str(cell.get("outputs")):
            assert_shows_its_pictures(notebook.cell(index), cell)

    notebook.command("notebook:clear-all-cell-outputs")
    notebook.run()
    assert notebook.complaints() == []
    assert notebook.labs() == labs
    assert maths_faults(notebook) == {}
    for index in labs:
        assert_follows_the_keyboard(notebook.cell(index))
    notebook.close()


def test_broken_maths_would_be_noticed(server):
    texts = [r"Fine: $\mu N$", r"Open: $\mu N", r"Unknown: $\nonsense$", r"Short: $\frac{1}$"]
    path = write(server, "maths.ipynb", [nbformat.v4.new_markdown_cell(text) for text in texts])
    notebook = server.open(path.name)
    expect(notebook.cell(0).locator("mjx-container")).to_be_visible()
    assert list(maths_faults(notebook, patience=5)) == [1, 2, 3]
    notebook.close()


@pytest.fixture
def own_design(server, request):
    """A notebook with a lab that a student typed, just run."""
    path = write(server, f"{request.node.name}.ipynb", [nbformat.v4.new_code_cell(OWN_DESIGN)])
    notebook = server.open(path.name)
    notebook.run()
    return notebook, path


def test_a_lab_outlasts_a_burst_a_second_run_and_a_restart(own_design):
    notebook, _ = own_design
    cell = notebook.cell(0)
    numbers = cell.locator(NUMBERS)
    cell.locator(".noUi-handle").press("Home")
    for _ in range(60):  # from 0.1 to 0.4
        notebook.page.keyboard.press("ArrowRight")
    cell.get_by_role("button", name="backwards").press("Space")
    expect(numbers).to_contain_text("61.49 N·m")

    stored = notebook.contents()["cells"][0]["outputs"]
    notebook.run()
    expect(numbers).to_contain_text("101.5 N·m")
    assert_follows_the_keyboard(cell)

    notebook.restart()
    expect(cell.locator(STILL)).to_be_visible()
    expect(cell.locator(LIVE)).to_be_hidden()
    notebook.run()
    assert_follows_the_keyboard(cell)
    assert notebook.contents()["cells"][0]["outputs"] == stored
    notebook.close()


def test_a_slider_that_has_rested_needs_no_kernel_until_another_control_moves(server):
    gate = server.folder / "gate"
    busy = "import os, time\nwhile os.path.exists('gate'): time.sleep(0.05)"
    cells = [nbformat.v4.new_code_cell(code) for code in (OWN_DESIGN, busy)]
    notebook = server.open(write(server, "film.ipynb", cells).name)
    notebook.run()
    cell, mouse = notebook.cell(0), notebook.page.mouse
    film, live, handle = (cell.locator(part) for part in (FILM, LIVE, ".noUi-handle"))
    handle.press("Home")
    expect(film).to_have_count(1)
    assert film.bounding_box() == live.bounding_box()
    assert film.inner_html() == live.inner_html()

    gate.touch()
    notebook.page.evaluate("() => { jupyterapp.shell.currentWidget.content.activeCellIndex = 1 }")
    notebook.page.evaluate("() => { jupyterapp.commands.execute('notebook:run-cell') }")
    expect(notebook.page.locator(".jp-InputPrompt").last).to_contain_text("*")
    before = live.inner_html()
    for _ in range(12):  # from 0.1 to 0.4
        handle.press("PageUp")
    expect(film).to_contain_text("101.5 N·m")
    handle.hover()
    mouse.down()
    mouse.move(handle.bounding_box()["x"] - 77, handle.bounding_box()["y"])
    expect(film).not_to_contain_text("101.5 N·m")
    dragged = film.inner_html()
    mouse.up()
    assert live.inner_html() == before, "the kernel was meant to be busy"

    gate.unlink()
    expect(live).to_have_text(film.text_content())
    assert live.inner_html() == dragged
    cell.get_by_role("button", name="backwards").click()
    expect(film).to_have_count(0)
    notebook.close()


def test_the_next_day_and_after_nbconvert_a_lab_is_a_picture(server, own_design):
    notebook, path = own_design
    notebook.save()
    notebook.close()

    notebook = server.open(path.name)
    stored = notebook.contents()["cells"][0]
    assert stored["metadata"]["trusted"], "only a trusted notebook tries to revive its widgets"
    cell = notebook.cell(0)
    expect(cell.locator(".jp-OutputArea")).to_contain_text(BROKEN)  # JupyterLab has tried
    assert_shows_its_pictures(cell, stored)
    notebook.run()
    assert_follows_the_keyboard(cell)
    notebook.close()

    convert = [sys.executable, "-m", "nbconvert", "--to", "html", "--log-level", "ERROR", path]
    subprocess.run(convert, check=True)
    page = server.browser.new_page()
    page.route(re.compile("^https?:"), lambda route: route.abort())
    page.set_content(path.with_suffix(".html").read_text(encoding="utf-8"))
    assert_shows_its_pictures(page.locator(".jp-Cell").first, stored)
    page.close()
