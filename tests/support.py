"""A kernel and JupyterLab, driven as their users drive them."""

import json
import socket
import subprocess
import uuid
from dataclasses import dataclass
from pathlib import Path

import nbformat
from jupyter_client.manager import KernelManager

ROOT = Path(__file__).resolve().parent.parent
LAUNCHER = ROOT / "dist" / "stagebook"
SQUARES = (ROOT / "notebooks" / "examples" / "squares.slang").read_text()

MAP = """\
type list = unit + int * list;
let nil : list = inl (int * list) ();
let cons(h : int, t : list) : list = inr unit (h, t);
let map(f : int -> int, l : list) : list =
  case l of
    inl (u : unit) -> nil
  | inr (p : int * list) -> cons(f(fst p), map(f, snd p));
let scale(k : int, l : list) : list = map(fun (x : int) -> k * x, l);
scale(10, cons(1, cons(2, nil)))"""
RAISE = """\
let h(n : int) : int = if n > 2 then raise n else n;
let g(n : int) : int = h(n + 1) * 2;
let f(n : int) : int = g(n + 1) + 1;
try
  print f(1)
handle (e : int) ->
  print (0 - e)"""

# Only a hang should ever reach this.
PATIENCE = 180


def call(*command, status=0, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == status, done.stdout + done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done


def vocabulary():
    return json.loads(call(LAUNCHER, "vocabulary").stdout)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@dataclass
class Answer:
    """A cell's reply, and what was published between its busy and its idle."""

    reply: dict
    messages: list

    def of(self, kind):
        return [each["content"] for each in self.messages if each["msg_type"] == kind]

    @property
    def stdout(self):
        """What stays on the page. A slow cell clears its output, and sends it again."""
        text = ""
        for each in self.messages:
            if each["msg_type"] == "clear_output":
                text = ""
            elif each["msg_type"] == "stream":
                text += each["content"]["text"]
        return text

    @property
    def result(self):
        return next((each["data"]["text/plain"] for each in self.of("execute_result")), None)

    @property
    def error(self):
        return self.reply.get("evalue")


class Kernel:
    def __init__(self, language="slang", cwd=None, **settings):
        self.manager = KernelManager(kernel_name=f"stagebook-{language}", **settings)
        self.manager.start_kernel(cwd=cwd and str(cwd))
        self.connect()

    def connect(self):
        self.client = self.manager.client()
        self.client.start_channels()
        self.client.wait_for_ready(PATIENCE)

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def run(self, code, **options):
        return self.collect(self.client.execute(code, **options))

    def published(self, request):
        """Yields what is published for a request, up to its idle."""
        while True:
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                if message["content"].get("execution_state") == "idle":
                    return
                if message["msg_type"] != "status":
                    yield message

    def reply(self, request):
        while True:
            message = self.client.get_shell_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                return message["content"]

    def collect(self, request):
        messages = list(self.published(request))
        return Answer(self.reply(request), messages)


def notebook(cells, language="slang"):
    spec = {"name": f"stagebook-{language}", "display_name": language, "language": language}
    return nbformat.v4.new_notebook(
        cells=[nbformat.v4.new_code_cell(cell) for cell in cells], metadata={"kernelspec": spec}
    )


class Lab:
    def __init__(self, page, url, token, root):
        self.page, self.url, self.token, self.root = page, url, token, root

    def open(self, cells, language="slang"):
        """Opens a new notebook of these cells, or a ready one, and waits for its kernel."""
        name = uuid.uuid4().hex[:8]
        made = notebook(cells, language) if isinstance(cells, list) else cells
        nbformat.write(made, self.root / f"{name}.ipynb")
        self.page.goto(f"{self.url}/lab/workspaces/{name}/tree/{name}.ipynb?token={self.token}")
        self.wait_until_idle()

    def wait_until_idle(self):
        self.page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status"
            " === 'idle'"
        )

    def command(self, name, **arguments):
        self.page.evaluate(
            "async ([name, args]) => { await window.jupyterapp.commands.execute(name, args); }",
            [name, arguments],
        )

    def run_all(self):
        self.command("notebook:run-all-cells")

    def cell(self, index):
        return self.page.locator(f".jp-Notebook .jp-Cell[data-windowed-list-index='{index}']")

    def output(self, index):
        return self.cell(index).locator(".jp-OutputArea")
