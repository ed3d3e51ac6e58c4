import os
import shutil
from pathlib import Path

import pytest
from jupyterlab_driver import NO_BROWSER, find_chromium, jupyterlab

ROOT = Path(__file__).parents[2]


def pytest_runtest_setup():
    # Skipping from one place makes one line of pytest's summary, however many tests there are.
    if not find_chromium():
        if os.environ.get("BRAKELAB_REQUIRE_BROWSER") == "1":
            pytest.fail(NO_BROWSER, pytrace=False)
        pytest.skip(NO_BROWSER)


# Playwright keeps an event loop running while it is open, which other tests must not inherit.
@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """A JupyterLab that serves a copy of the course, which it has never been told to trust."""
    folder = tmp_path_factory.mktemp("course")
    for path in (ROOT / "notebooks").glob("*.ipynb"):
        shutil.copy(path, folder)
    with jupyterlab(folder) as running:
        yield running
