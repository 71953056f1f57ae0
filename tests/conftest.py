import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from selector.rules.loading import load_knowledge

ROOT = Path(__file__).parents[1]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=120, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("long", settings.get_profile("seeded"), max_examples=3000)
settings.load_profile(os.environ.get("FUZZ", "seeded"))  # FUZZ=long pytest runs the properties at length


@pytest.fixture(scope="session")
def base():
    return load_knowledge()


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def examples():
    return ROOT / "examples"


@pytest.fixture(scope="session")
def data():
    return ROOT / "tests" / "data"


@pytest.fixture(scope="session")
def shared():
    if not (ROOT.parent / "shared" / "cases").is_dir():
        pytest.skip("needs the outside data in ../shared, which is not part of the project")
    return ROOT.parent / "shared"


@pytest.fixture(scope="session")
def command():
    """Run the real command in a process of its own. No run may end in a traceback."""

    def run(*arguments, status=0, **options):
        done = subprocess.run(
            [sys.executable, "-m", "selector", *map(str, arguments)], capture_output=True, encoding="utf-8", **options
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stdout[-2000:] + done.stderr
        return done

    return run


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """The present folder, with what the manual's commands need of a clone."""
    folder = tmp_path / "clone"
    for name in ("selector", "knowledge", "reports", "examples", "tests/data"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def write(tmp_path):
    def write_file(name, content, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write_file


@pytest.fixture(scope="session")
def pdf_pages():
    """The text of each page of a PDF, with its spacing evened out."""
    from pypdf import PdfReader

    from selector.views.documents import document_bytes

    if document_bytes("<p>x</p>")[1] != ".pdf":
        pytest.skip("needs Pango to make PDFs")
    return lambda path: [
        " ".join(page.extract_text().replace("ﬁ", "fi").replace("ﬂ", "fl").split()) for page in PdfReader(path).pages
    ]
