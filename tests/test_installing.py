"""The manual's ways to install work. The libraries are lent from this environment, so nothing is downloaded."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
pytestmark = pytest.mark.skipif(os.name != "posix" or not shutil.which("git"), reason="needs a POSIX shell and git")


def scripts(page):
    return re.findall(r"(?ms)^```bash\n(.*?)^```", (ROOT / page).read_text("utf-8"))


@pytest.fixture
def shell(clone, tmp_path):
    lent, programs = tmp_path / "lent", tmp_path / "programs"
    lent.mkdir()
    programs.mkdir()
    for library in Path(sysconfig.get_path("purelib")).iterdir():
        if not re.match(r"pump_selector|selector$|__editable__|pip\b", library.name):
            (lent / library.name).symlink_to(library)
    (programs / "python3").symlink_to(Path(sys.executable).resolve())
    settings = {
        "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": str(lent),
        "PIP_NO_INDEX": "1",
        "PIP_NO_BUILD_ISOLATION": "0",  # as pip reads it, 0 turns the isolation off
        "GIT_CONFIG_GLOBAL": os.devnull,
    }

    def run(script):
        done = subprocess.run(["sh", "-ec", script], env=os.environ | settings, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


def test_the_readme_s_first_command_writes_twelve_reports(shell, clone):
    shell(scripts("README.md")[0])
    assert len(list((clone / "out" / "reports").iterdir())) == 12


def test_the_readme_s_test_command_is_the_one_that_ci_runs():
    assert scripts("README.md")[1] in (ROOT / ".ci" / "run").read_text("utf-8")


@pytest.mark.parametrize("script", scripts("docs/installing.md"), ids=["wheel", "git"])
def test_an_installed_copy_has_every_file_and_needs_no_clone(script, shell, clone):
    shell("git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm Start")
    assert "Gear pump" in shell(script)
    (installed,) = clone.glob("env/lib/*/site-packages/selector")
    homes = {"selector": installed, "knowledge": installed / "knowledge", "reports": installed / "reports"}
    for name, home in homes.items():
        wanted = [path.relative_to(clone / name) for path in (clone / name).rglob("*") if path.is_file()]
        assert [path for path in wanted if "__pycache__" not in path.parts and not (home / path).exists()] == []
        shutil.rmtree(clone / name)
    assert "Recommended" in shell("env/bin/pump-selector select examples/feed-pump.yaml")
