"""Runs the timers that are written in Java, in the compiler's test classes."""

import os
import subprocess
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def figures(classes: str, timer: str, arguments: Sequence[str]) -> list[float]:
    """Each call has a Java of its own, so that one does not shape the next one's compiled code."""
    java = Path((ROOT / "dist" / "java-home").read_text().strip()) / "bin" / "java"
    path = os.pathsep.join([classes, str(ROOT / "dist" / "stagebook.jar")])
    command = [str(java), f"@{ROOT}/dist/jvm.options", "-cp", path]
    command += [f"stagebook.compiler.speed.{timer}", *arguments]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True)
    return [float(figure) for figure in done.stdout.split()]
