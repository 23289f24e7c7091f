"""The set-up of docs/jupyterhub.md, on a real hub with three students."""

import contextlib
import json
import os
import re
import secrets
import subprocess
import sys
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbformat
import psutil
import pytest
import requests
import websocket
from support import PATIENCE, ROOT, free_port

STUDENTS = ["student1", "student2", "student3"]
LECTURES = sorted((ROOT / "notebooks" / "lectures").glob("*.ipynb"))

# What a test cannot take from the page: it makes no system accounts, and stays on loopback.
OVERRIDES = """
c.JupyterHub.bind_url = "http://127.0.0.1:{ports[0]}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{ports[1]}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{ports[2]}"
c.JupyterHub.authenticator_class = "null"
c.Authenticator.allowed_users = {students}
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {homes!r}
c.Spawner.args += ["--allow-root"]
c.Spawner.http_timeout = c.Spawner.start_timeout = {patience}
c.Spawner.environment["STAGEBOOK_CACHE"] = "off"
c.JupyterHub.services = [dict(name="test", api_token="{token}")]
scopes = ["admin:users", "admin:servers", "access:servers"]
c.JupyterHub.load_roles = [dict(name="test", services=["test"], scopes=scopes)]
"""


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            if condition():
                return
        except requests.ConnectionError:
            pass
        assert time.monotonic() < deadline
        time.sleep(0.5)


@pytest.fixture
def hub(tmp_path):
    """The hub's process, its address, and a session that may use its API."""
    page = (ROOT / "docs" / "jupyterhub.md").read_text()
    ports, token = [free_port() for _ in range(3)], secrets.token_hex(16)
    (tmp_path / "jupyterhub_config.py").write_text(
        re.search(r"```python\n(.*?)```", page, re.DOTALL)[1]
        + OVERRIDES.format(
            ports=ports,
            token=token,
            students=set(STUDENTS),
            homes=f"{tmp_path}/{{username}}",
            patience=PATIENCE,
        )
    )
    path = f"{os.environ['PATH']}:{ROOT / 'node_modules' / '.bin'}"
    command = [sys.executable, "-m", "jupyterhub"]
    process = subprocess.Popen(command, cwd=tmp_path, env=os.environ | {"PATH": path})
    api = requests.Session()
    api.trust_env = False
    api.headers["Authorization"] = f"token {token}"
    url = f"http://127.0.0.1:{ports[0]}"
    try:
        until(lambda: api.get(f"{url}/hub/api/users").ok)
        yield process, url, api
    finally:
        # The proxy, the servers and the kernels each have a session of their own.
        family = psutil.Process(process.pid).children(recursive=True)
        process.kill()
        process.wait()
        for member in family:
            with contextlib.suppress(psutil.NoSuchProcess):
                member.kill()


def attend(url, api, student, lecture):
    """Runs a lecture in a student's own server, and returns the cells that went wrong."""
    api.post(f"{url}/hub/api/users/{student}/server").raise_for_status()
    until(lambda: api.get(f"{url}/hub/api/users/{student}").json()["servers"][""]["ready"])
    kernels = f"{url}/user/{student}/api/kernels"
    started = api.post(kernels, json={"name": lecture.metadata.kernelspec.name})
    started.raise_for_status()
    channels = websocket.create_connection(
        f"{kernels}/{started.json()['id']}/channels".replace("http", "ws", 1),
        header={"Authorization": api.headers["Authorization"]},
        http_no_proxy=["127.0.0.1"],
        timeout=PATIENCE,
    )
    cells = [cell for cell in lecture.cells if cell.cell_type == "code"]
    wrong = [
        cell.source
        for cell in cells
        if succeeds(channels, cell.source) == ("raises-exception" in cell.metadata.get("tags", []))
    ]
    channels.close()
    return wrong


def succeeds(channels, code):
    header = {"msg_id": uuid.uuid4().hex, "msg_type": "execute_request", "version": "5.4"}
    content = {"code": code, "silent": False, "stop_on_error": False}
    request = {"header": header, "parent_header": {}, "metadata": {}, "content": content}
    channels.send(json.dumps(request | {"channel": "shell"}))
    while (message := json.loads(channels.recv()))["header"]["msg_type"] != "execute_reply":
        pass
    return message["content"]["status"] == "ok"


def test_three_students_each_run_a_lecture_on_encrypted_kernels(hub):
    process, url, api = hub
    lectures = [nbformat.read(LECTURES[at], 4) for at in (0, len(LECTURES) // 2, -1)]
    with ThreadPoolExecutor() as pool:
        wrong = pool.map(
            lambda student, lecture: attend(url, api, student, lecture), STUDENTS, lectures
        )
        assert list(wrong) == [[], [], []]

    family = psutil.Process(process.pid).children(recursive=True)
    kernels = [each for each in family if each.name() == "java"]
    assert len(kernels) == len(STUDENTS)
    for kernel in kernels:
        words = kernel.cmdline()
        assert [word for word in words if word.startswith("-Xmx")][-1] == "-Xmx256m"
        assert "curve_secretkey" in json.loads(Path(words[words.index("-f") + 1]).read_text())
        megabytes = [each.memory_info().rss // 2**20 for each in (kernel, kernel.parent())]
        print("resident MB of a kernel and of its server:", *megabytes)
