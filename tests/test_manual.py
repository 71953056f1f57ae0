"""The manual's commands run, and its generated pages are current."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest

from selector.audit.schemas import schema_of
from selector.rules.loading import load_knowledge
from selector.service.model import Service
from selector.views.catalogue import manual_page

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGES[page].read_text("utf-8"))


@contextmanager
def serving(*arguments):
    """On a free port, in place of the manual's."""
    command = [sys.executable, "-m", "selector", *arguments, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.terminate()


def evened(text):
    return " ".join(text.split())


@pytest.mark.usefixtures("clone")
@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")])
def test_the_commands_run_and_print_what_is_shown(page, command):
    printed = ""
    for language, block in re.findall(r"(?ms)^```(sh|output|python)\n(.*?)^```", PAGES[page].read_text("utf-8")):
        if language == "python":
            exec(block, {})
        elif language == "output":
            assert [line for line in block.splitlines() if evened(line) not in evened(printed)] == []
        else:
            printed = "".join(printed_by(line, command) for line in block.splitlines())


def printed_by(line, command):
    program, *arguments = shlex.split(line, comments=True)
    assert program == "pump-selector"
    if arguments[0] == "serve":
        with serving(*arguments) as address:
            return httpx.get(address, trust_env=False).raise_for_status().text
    return command(*arguments, status=1 if line.endswith("# exit 1") else 0, input="").stdout


def test_the_commands_within_sentences_run(command):
    spans = re.findall(r"`pump-selector ([^`>]+)[^`]*`", "".join(path.read_text("utf-8") for path in PAGES.values()))
    assert spans
    assert all(command(*span.split()).stdout for span in spans)


@pytest.mark.skipif(not shutil.which("curl"), reason="needs curl")
def test_the_api_answers_the_manual_s_request():
    (request,) = blocks("workbench.md", "bash")
    with serving("serve") as address:
        words = shlex.split(request.replace("http://127.0.0.1:8000", address))
        answer = subprocess.run([*words, "--noproxy", "*"], capture_output=True, check=True).stdout
    # 500 US gallons of 3.785412 litres a minute
    assert json.loads(answer)["services"][0]["duty"]["flow_m3h"] == pytest.approx(113.562, abs=0.001)


def test_the_manual_s_rule_loads(write):
    assert (
        "company.no-packing-on-hot-oil"
        in load_knowledge(write("c/a.yaml", blocks("company-rules.md", "yaml")[0]).parent).rules
    )


def test_the_page_of_rules_is_current(base):
    expected = "\n".join(manual_page(base)) + "\n"
    assert PAGES["knowledge.md"].read_text("utf-8") == expected, "run: pump-selector knowledge list --markdown"


@pytest.mark.parametrize("kind", ["service", "knowledge", "record"])
def test_the_published_schemas_are_current(kind):
    published = json.loads((ROOT / "docs" / "schemas" / f"{kind}.json").read_text("utf-8"))
    assert published == json.loads(json.dumps(schema_of(kind))), f"run: pump-selector schema {kind}"


def test_every_input_is_in_the_manual():
    assert [name for name in Service.model_fields if f"`{name}`" not in PAGES["input.md"].read_text("utf-8")] == []


def test_every_link_leads_somewhere():
    links = [
        (path, link)
        for path in PAGES.values()
        for link in re.findall(r"\]\((?!https:)([^)#]+)", path.read_text("utf-8"))
    ]
    assert [link for path, link in links if not (path.parent / link).exists()] == []
