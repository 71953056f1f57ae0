"""The manual's commands run, and its generated pages are current."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

from selector.audit.schemas import schema_of
from selector.rules.loading import load_knowledge
from selector.service.model import Service
from selector.views.catalogue import manual_page

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGES[page].read_text("utf-8"))


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")])
def test_the_commands_and_the_python_run(page, command, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copytree(ROOT / "tests" / "data", tmp_path / "tests" / "data")
    monkeypatch.chdir(tmp_path)
    for line in "".join(blocks(page, "sh")).splitlines():
        program, *arguments = shlex.split(line, comments=True)
        assert program == "pump-selector"
        if arguments[0] != "serve":  # the tests of the web pages start it
            command(*arguments, status=1 if line.endswith("# exit 1") else 0, input="")
    for code in blocks(page, "python"):
        exec(code, {})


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
