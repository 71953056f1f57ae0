"""No file of the user's is lost, and a run that cannot finish ends cleanly."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from selector.errors import OutputError
from selector.output.folder import staging

ONE = "tag,flow [m3/h],head [m]\nP-1,50,40\n"
PROGRAM = [sys.executable, "-m", "selector"]
WRITER = """
import sys, pathlib
from selector.output.folder import staging
with staging(pathlib.Path(sys.argv[1])) as stage:
    (stage / "a.txt").write_text(sys.argv[2])
    print("writing", flush=True)
    sys.stdin.read()
"""


def tree(folder):
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def publish(folder, files):
    with staging(folder) as stage:
        for name, text in files.items():
            (stage / name).write_text(text)


def writer(folder, text):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([sys.executable, "-c", WRITER, folder, text], text=True, **pipes)


def test_a_repeat_moves_aside_only_what_the_user_changed(write, command, tmp_path):
    arguments = ("select", write("a.csv", ONE), "--out", tmp_path / "out")
    command(*arguments)
    report = next((tmp_path / "out" / "reports").iterdir())
    report.write_bytes(signed := report.read_bytes() + b"signed")
    assert f"Moved {Path('reports', report.name)} to" in command(*arguments).stderr
    assert [content for content in tree(tmp_path / "out" / "earlier").values() if content] == [signed]


def test_each_file_of_the_user_s_own_is_kept(write, tmp_path):
    for text in ("mine", "mine again"):
        write("results.xlsx", text)
        publish(tmp_path, {"results.xlsx": "new"})
    assert sorted(path.read_text() for path in tmp_path.glob("earlier/*/results.xlsx")) == ["mine", "mine again"]


@pytest.mark.parametrize("failure", [PermissionError(13, "in use"), KeyboardInterrupt()])
@pytest.mark.parametrize("failing", range(6))
def test_a_move_that_fails_leaves_the_earlier_run_whole(tmp_path, monkeypatch, failure, failing):
    names = ("record.json", "results.xlsx", "summary.pdf")
    publish(tmp_path, dict.fromkeys(names, "old"))
    before, rename, calls = tree(tmp_path), Path.rename, iter(range(99))

    def fail_once(source, target):
        if next(calls) == failing:
            raise failure
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", fail_once)
    with pytest.raises((OutputError, KeyboardInterrupt)):
        publish(tmp_path, dict.fromkeys(names, "new"))
    assert tree(tmp_path) == before


def test_a_second_run_waits_and_a_killed_one_leaves_nothing_stuck(tmp_path):
    with writer(tmp_path, "first") as first:
        assert first.stdout.readline() == "writing\n"
        with writer(tmp_path, "second") as second:
            said = second.stderr.readline()
            first.kill()
            second.communicate()
    assert "Another run is writing" in said
    assert tree(tmp_path) == {"a.txt": b"second"}


def test_the_stage_is_as_open_as_any_new_folder(tmp_path):
    (tmp_path / "usual").mkdir()
    with staging(tmp_path) as stage:
        assert stage.stat().st_mode == (tmp_path / "usual").stat().st_mode


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
def test_ctrl_c_twice_ends_the_run_and_its_workers(write, tmp_path):
    listing = write("a.csv", ONE + "".join(f"P-{n},{n},40\n" for n in range(2, 2000)))
    with subprocess.Popen(
        [*PROGRAM, "select", listing, "--json", "--jobs", "2", "--out", tmp_path / "out"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        run.stdout.read(1)
        os.killpg(run.pid, signal.SIGINT)
        assert run.stderr.read(11) == b"\nStopping.\n"
        os.killpg(run.pid, signal.SIGINT)
        assert run.communicate()[1] == b""
    assert run.returncode in (130, -signal.SIGINT)
    assert tree(tmp_path / "out") == {}


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("arguments", [["--version"], ["select", "a.csv", "--json", "--out", "out"]])
def test_standard_output_on_a_full_disk(write, tmp_path, arguments):
    write("a.csv", ONE)
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*PROGRAM, *arguments], stdout=full, stderr=subprocess.PIPE, text=True, cwd=tmp_path)
    assert done.returncode == 2
    assert done.stderr == "Error: standard output cannot be written (No space left on device); free some space\n"


def test_redirected_output_is_utf_8_whatever_the_code_page():
    code = "import sys; from selector.commands.process import prepare_streams\n"
    code += "sys.stdout.reconfigure(encoding='cp1252'); prepare_streams(); print('\\u03c1')"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).stdout.decode().strip() == "ρ"
