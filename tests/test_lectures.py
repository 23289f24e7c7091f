"""Every lecture runs under stock nbconvert."""

import subprocess

from support import ROOT


def test_every_lecture_exports_to_html(tmp_path):
    lectures = sorted((ROOT / "notebooks" / "lectures").glob("*.ipynb"))
    command = ["jupyter", "nbconvert", "--execute", "--to", "html", "--output-dir", tmp_path]
    done = subprocess.run([*command, *lectures], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert lectures
    for lecture in lectures:
        assert "tex2jax_ignore" in (tmp_path / f"{lecture.stem}.html").read_text()
