"""Fixtures for the tests that use the built product through Jupyter and a browser."""

import importlib.util
import os
import secrets
import shutil
import subprocess
import sys
import time
import urllib.request

import pytest
from playwright.sync_api import expect, sync_playwright
from support import LAUNCHER, PATIENCE, Kernel, Lab, free_port

expect.set_options(timeout=PATIENCE * 1000)


@pytest.fixture(scope="session", autouse=True)
def jupyter_home(tmp_path_factory):
    """Keeps Jupyter from the user's own settings, and uses the jar if the package is absent."""
    home = tmp_path_factory.mktemp("jupyter")
    if importlib.util.find_spec("stagebook") is None:
        subprocess.run([LAUNCHER, "install", "--prefix", home], check=True, capture_output=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JUPYTER_PATH", str(home / "share" / "jupyter"))
        for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"):
            patch.setenv(name, str(home / name.lower()))
        patch.setenv("XDG_CACHE_HOME", str(home / "cache"))
        patch.setenv("PATH", os.path.dirname(sys.executable), prepend=os.pathsep)
        yield home


@pytest.fixture
def kernel(tmp_path):
    with Kernel(cwd=tmp_path) as started:
        yield started


@pytest.fixture(scope="session")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        if os.environ.get("STAGEBOOK_NO_SKIP"):
            pytest.fail("Chromium is not on the path, and no test may be skipped")
        pytest.skip("the browser tests need Chromium on the path")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=executable,
            chromium_sandbox=os.geteuid() != 0,
            args=["--disable-background-networking"],
        )


@pytest.fixture
def page(browser):
    context = browser.new_context(viewport={"width": 1300, "height": 900})
    context.set_default_timeout(120_000)
    yield context.new_page()
    context.close()


@pytest.fixture(scope="session")
def server(browser, jupyter_home, tmp_path_factory):
    """A real Jupyter server on loopback: its address, token and folder."""
    root = tmp_path_factory.mktemp("notebooks")
    port = free_port()
    url, token = f"http://127.0.0.1:{port}", secrets.token_hex(16)
    command = [
        *(sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"),
        *(f"--port={port}", "--ServerApp.port_retries=0", f"--ServerApp.root_dir={root}"),
        f"--IdentityProvider.token={token}",
        "--LabApp.news_url=None",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.expose_app_in_browser=True",
    ]
    log = jupyter_home / "server.log"
    with log.open("w") as output:
        process = subprocess.Popen(command, stdout=output, stderr=output)
    try:
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        while True:
            assert process.poll() is None, log.read_text()
            try:
                direct.open(f"{url}/api").close()
                break
            except OSError:
                time.sleep(0.2)
        yield url, token, root
    finally:
        process.terminate()
        process.wait()


@pytest.fixture
def lab(server, page):
    return Lab(page, *server)
