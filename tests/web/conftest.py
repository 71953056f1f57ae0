import os
import re
import shutil
import subprocess
import sys

import httpx
import pytest


@pytest.fixture(scope="session")
def scratch(tmp_path_factory):
    """The server's folder for temporary files."""
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="session")
def server(scratch):
    with subprocess.Popen(
        [sys.executable, "-m", "selector", "serve", "--port", "0"],
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"TMPDIR": str(scratch)},
    ) as process:
        yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        process.terminate()


@pytest.fixture(scope="module")
def client(server):
    with httpx.Client(base_url=server, timeout=180, trust_env=False) as client:
        yield client


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("needs Chromium on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def page(browser, server):
    """A page that must raise no script error and ask no other host for anything."""
    page, faults = browser.new_page(base_url=server), []
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url.startswith((server, "blob:", "data:")) or faults.append(request.url))
    yield page
    page.close()
    assert faults == []
