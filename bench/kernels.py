"""Start-up, round trips and memory of Stagebook's kernel beside its peers, in one run."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import zmq
from jupyter_client.connect import write_connection_file
from jupyter_client.session import Session
from report import against, table

ROOT = Path(__file__).resolve().parent.parent
SQUARES = (ROOT / "notebooks" / "examples" / "squares.slang").read_text()
CELLS = 100
PATIENCE_MS = 120_000


@dataclass(frozen=True)
class Spec:
    """A kernelspec, and the virtual environment that holds it."""

    environment: Path
    name: str

    def command(self, connection: str) -> list[str]:
        folder = self.environment / "share" / "jupyter" / "kernels" / self.name
        words = json.loads((folder / "kernel.json").read_text())["argv"]
        if words[0].startswith("python"):
            words[0] = str(self.environment / "bin" / "python")
        fill = {"resource_dir": folder, "connection_file": connection, "prefix": self.environment}
        return [word.format(**fill) for word in words]


class Client:
    """A bare client, so that the figures are the kernel's."""

    def __init__(self, process: subprocess.Popen[bytes], session: Session, ports: list[int]):
        self.process, self.session = process, session
        self.shell, self.iopub = (self.connect(zmq.DEALER), self.connect(zmq.SUB))
        self.iopub.subscribe(b"")
        self.shell.connect(f"tcp://127.0.0.1:{ports[0]}")
        self.iopub.connect(f"tcp://127.0.0.1:{ports[1]}")

    @staticmethod
    def connect(kind: int) -> zmq.Socket[bytes]:
        socket: zmq.Socket[bytes] = zmq.Context.instance().socket(kind)
        socket.reconnect_ivl = 2
        socket.linger = 0
        return socket

    def wait_until_ready(self) -> None:
        while True:
            self.session.send(self.shell, "kernel_info_request", {})
            self.receive(self.shell)
            if self.iopub.poll(5):
                return

    def receive(self, socket: zmq.Socket[bytes]) -> list[bytes]:
        if not socket.poll(PATIENCE_MS):
            raise TimeoutError("the kernel does not answer")
        frames = socket.recv_multipart()
        return frames[frames.index(b"<IDS|MSG>") + 2 :]

    def run(self, code: str) -> float:
        """The seconds from sending a cell to its reply and its idle."""
        content = {"code": code, "silent": False, "store_history": True, "stop_on_error": False}
        message = self.session.msg("execute_request", {**content, "user_expressions": {}})
        frames, own = self.session.serialize(message), message["msg_id"].encode()
        started = time.perf_counter()
        self.shell.send_multipart(frames)
        while True:
            _, parent, _, body, *_ = self.receive(self.iopub)
            if own in parent and len(body) < 100 and b'"idle"' in body:
                break
        self.receive(self.shell)
        return time.perf_counter() - started

    def resident(self) -> float:
        """Megabytes, of the kernel and any process that it started."""
        return sum(resident(pid) for pid in family(self.process.pid))


def family(pid: int) -> list[int]:
    found = subprocess.run(["pgrep", "-P", str(pid)], capture_output=True, text=True).stdout
    return [pid, *(member for child in found.split() for member in family(int(child)))]


def resident(pid: int) -> float:
    shown = subprocess.run(["ps", "-o", "rss=", "-p", str(pid)], capture_output=True, text=True)
    return int(shown.stdout or 0) / 1024


@contextmanager
def started(spec: Spec, **variables: str) -> Iterator[Client]:
    with tempfile.TemporaryDirectory() as folder:
        session = Session()
        path, info = write_connection_file(f"{folder}/k.json", ip="127.0.0.1", key=session.key)
        process = subprocess.Popen(
            spec.command(path),
            cwd=ROOT / "notebooks" / "lectures",
            env={**os.environ, "IPYTHONDIR": folder, **variables},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        client = Client(process, session, [info["shell_port"], info["iopub_port"]])
        try:
            client.wait_until_ready()
            yield client
        finally:
            subprocess.run(["kill", "-9", *map(str, family(process.pid))], capture_output=True)
            process.wait()
            client.shell.close()
            client.iopub.close()


@dataclass(frozen=True)
class Figures:
    start: float
    trip: float
    memory: float


def measure(spec: Spec, **variables: str) -> Figures:
    before = time.perf_counter()
    with started(spec, **variables) as client:
        client.run("1 + 1")
        start = time.perf_counter() - before
        trips = [client.run(f"{number} + 1") for number in range(CELLS)]
        return Figures(start, median(trips), client.resident())


def listing_trip(spec: Spec) -> float:
    with started(spec) as client:
        client.run(SQUARES)
        return median(client.run("%vrm\n" + SQUARES) for _ in range(CELLS))


def after_lectures(environment: Path) -> tuple[float, str]:
    found = []
    for path in sorted((ROOT / "notebooks" / "lectures").glob("*.ipynb")):
        lecture = json.loads(path.read_text())
        with started(Spec(environment, lecture["metadata"]["kernelspec"]["name"])) as client:
            for cell in lecture["cells"]:
                if cell["cell_type"] == "code":
                    client.run("".join(cell["source"]))
            found.append((client.resident(), path.stem))
    return max(found)


def long_session(spec: Spec) -> list[float]:
    cells = ["set x := x + 1; x", "%vrm\n" + SQUARES, "print x", "%run\n%bytecode\nx * 2"]
    figures = []
    with started(spec) as client:
        for number in range(1, 20_001):
            client.run(cells[number % len(cells)])
            if number % 5000 == 0:
                figures.append(client.resident())
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peers", type=Path, help="a virtual environment with the peers")
    parser.add_argument("--stagebook", type=Path, default=Path(sys.prefix))
    parser.add_argument("--starts", type=int, default=7)
    options = parser.parse_args()
    environment, peers = options.stagebook.absolute(), options.peers.absolute()
    own = Spec(environment, "stagebook-slang")
    kernels: dict[str, tuple[Spec, dict[str, str]]] = {
        "Stagebook": (own, {}),
        "Stagebook with no cache": (own, {"STAGEBOOK_CACHE": "off"}),
        "xeus-python": (Spec(peers, "xpython"), {}),
        "ipykernel": (Spec(peers, "python3"), {}),
        "JJava": (Spec(peers, "java"), {}),
    }
    # Turn by turn, so that a slow moment of the machine falls on all of them.
    runs = [
        [measure(spec, **variables) for spec, variables in kernels.values()]
        for _ in range(options.starts)
    ]
    medians = [
        Figures(*(median(getattr(run, name) for run in column) for name in vars(column[0])))
        for column in zip(*runs, strict=True)
    ]
    table(
        ["kernel", "start to first result", "round trip", "resident"],
        [
            [name, f"{each.start:.2f} s", f"{each.trip * 1000:.2f} ms", f"{each.memory:.0f} MB"]
            for name, each in zip(kernels, medians, strict=True)
        ],
    )
    warm, cold, xeus, ipykernel, jjava = medians
    listing = median(listing_trip(own) for _ in range(options.starts))
    memory, lecture = after_lectures(environment)
    ratios = [
        ("start", "xeus-python", warm.start / xeus.start, 1),
        ("start with no cache", "JJava", cold.start / jjava.start, 0.5),
        ("round trip", "xeus-python", warm.trip / xeus.trip, 1),
        (f"`%vrm` of squares, {listing * 1000:.2f} ms", "ipykernel", listing / ipykernel.trip, 1),
        ("resident", "ipykernel", warm.memory / ipykernel.memory, 1.6),
        (f"resident after {lecture}, {memory:.0f} MB", "JJava", memory / jjava.memory, 0.5),
    ]
    table(
        ["measure", "beside", "ratio"],
        [[name, peer, against(ratio, most)] for name, peer, ratio, most in ratios],
    )
    table(
        ["after cells", "5,000", "10,000", "15,000", "20,000"],
        [["resident", *(f"{each:.0f} MB" for each in long_session(own))]],
    )


if __name__ == "__main__":
    main()
