import pytest

from brakelab.exercises import load_problems


@pytest.fixture
def load(tmp_path):
    """Read one problem, given as the lines under [[problem]]."""

    def read(text):
        path = tmp_path / "mine.toml"
        path.write_text(f"format = 1\n[[problem]]\n{text}", encoding="utf-8")
        (template,) = load_problems(path).values()
        return template

    return read
