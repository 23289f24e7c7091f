"""What beginners type by accident leaves a real kernel, with its own heap, alive and unchanged."""

import json
import os
import subprocess

import pytest
from support import LAUNCHER, Kernel

MANY = 100_000
BRACKETS = "(" * MANY + "1" + ")" * MANY
SUM = " + ".join(["1"] * MANY)

# For each language: how to set a variable, how to show an expression, and an endless loop.
LANGUAGES = {
    "slang": ("set kept := 4711", "print ({})", "set kept := 0; while true do {}", "skip"),
    "microc": ("int kept; kept = 4711;", "print({});", "kept = 0; while (1) {{ {} }}", "0;"),
    "uc": ("int kept; kept = 4711;", "print {};", "kept = 0; while (1) {{ {} }}", "0;"),
    "minila": ("kept := 4711;", "shown := {};", "kept := 0; while 1 {{ {} }}", "estm"),
}
RECURSION = {
    "microc": "down(n) { return 1 + down(n + 1); } main() { down(0); }",
    "uc": "int down(int n) { return 1 + down(n + 1); } void main() { down(0); }",
}


class Student:
    def __init__(self, kernel, language):
        self.kernel, self.language = kernel, language
        setting, self.show, self.loop, idle = LANGUAGES[language]
        self.endless = self.loop.format(idle)
        for cell in ("%reset", f"%lang {language}\n{setting}", "%config view-steps 200000"):
            assert kernel.run(cell).error is None

    def still_has_the_variable(self):
        shown = self.kernel.run("%vars").of("display_data")
        return "4711" in shown[0]["data"]["text/plain"]


@pytest.fixture(scope="module")
def shared_kernel():
    with Kernel() as kernel:
        yield kernel


@pytest.fixture(params=LANGUAGES)
def student(request, shared_kernel):
    student = Student(shared_kernel, request.param)
    yield student
    assert student.still_has_the_variable()


def only(*languages):
    return pytest.mark.parametrize("student", languages, indirect=True)


@only("slang", "microc", "uc")
@pytest.mark.parametrize("engine", ["", "--on interp", "--on vrm -O"])
def test_endless_printing_stops_at_the_limit_on_output(student, engine):
    answer = student.kernel.run(f"%run {engine}\n" + student.loop.format(student.show.format(7)))
    assert "500,000 characters of output" in answer.error
    assert len(json.dumps([each["content"] for each in answer.messages])) < 200_000
    assert len(answer.stdout.splitlines()) <= 6 and len(answer.stdout) < 500
    assert "left out" in answer.of("display_data")[-1]["data"]["text/plain"]
    assert "%config output" in answer.reply["traceback"][-1]


@only("slang")
def test_the_stop_button_leaves_only_the_ends_of_endless_printing(student):
    kernel = student.kernel
    kernel.run("%config output none steps none seconds 150")
    request = kernel.client.execute("set n := 0; while true do begin set n := n + 1; print n end")
    shown = next(each for each in kernel.published(request) if each["msg_type"] == "display_data")
    assert int(shown["content"]["data"]["text/plain"].splitlines()[1]) > 1000
    kernel.manager.interrupt_kernel()
    answer = kernel.collect(request)
    numbers = [int(line) for line in answer.stdout.splitlines()]
    assert numbers[:3] == [1, 2, 3] and len(numbers) == 6
    note = answer.of("display_data")[-1]["data"]["text/plain"]
    assert f"{numbers[-1] - 6:,} lines left out" in note
    assert answer.reply["ename"] == "KeyboardInterrupt"


@only("slang")
def test_a_check_sees_the_lines_that_a_notebook_leaves_out(student):
    counting = "set n := 0; while 2999 >= n do begin set n := n + 1; print ({}) end"
    student.kernel.run("%name mine\n" + counting.format("n"))
    check = "%equiv --of mine\n" + counting
    assert student.kernel.run(check.format("n")).error is None
    odd_middle = "if n >= 1500 then (if 1500 >= n then 0 else n) else n"
    assert student.kernel.run(check.format(odd_middle)).reply["ename"] == "CheckFailed"


@only(*RECURSION)
@pytest.mark.parametrize("engine", ["", "--on interp", "--on vrm"])
def test_endless_recursion_names_its_function(student, engine):
    answer = student.kernel.run(f"%run {engine}\n{RECURSION[student.language]}")
    assert answer.reply["ename"] in ("RuntimeError", "LimitError")
    assert "down" in "".join(answer.reply["traceback"][3:])


@only("minila")
@pytest.mark.parametrize("engine", ["mvm", "interp"])
def test_squaring_for_ever_stops_at_the_size_of_a_number(student, engine):
    answer = student.kernel.run(
        f"%run --on {engine}\nkept := 2; while 1 {{ kept := kept * kept; }}"
    )
    assert "bits in one number" in answer.error


def test_deep_brackets_are_refused(student):
    assert "nested more than 10,000 deep" in student.kernel.run(student.show.format(BRACKETS)).error


def test_a_long_sum_is_computed(student):
    answer = student.kernel.run(student.show.format(SUM))
    assert "100000" in answer.stdout + (answer.result or "")


@only("slang")
def test_a_cell_of_fifty_megabytes_is_refused(student):
    assert "4,000,000 characters" in student.kernel.run("1 + " * 12_500_000 + "1").error


@pytest.mark.parametrize("view", ["trace", "step", "profile", "compare"])
def test_a_view_of_an_endless_loop_is_small_and_says_why_it_ended(student, view):
    answer = student.kernel.run(f"%{view}\n{student.endless}")
    assert answer.error is None
    data = answer.of("display_data")[-1]["data"]
    assert "view-steps" in data["text/plain"]
    assert len(data["text/html"]) < 2_000_000


@only("slang")
def test_an_endless_loop_ends_by_itself(student):
    student.kernel.run("%config seconds 1")
    assert "limit of 1 second" in student.kernel.run(student.endless).error


@pytest.mark.parametrize("magic", ["%run", "%run --on interp", "%profile", "%compare"])
def test_the_stop_button_reaches_runs_and_views(student, magic):
    kernel = student.kernel
    kernel.run("%config steps none seconds none view-steps none")
    # The first magic shows something, and so tells that the cell has started.
    request = kernel.client.execute(f"%tokens\n{magic}\n{student.endless}")
    next(each for each in kernel.published(request) if each["msg_type"] == "display_data")
    kernel.manager.interrupt_kernel()
    assert kernel.collect(request).reply["ename"] == "KeyboardInterrupt"


def test_a_full_heap_is_an_error_of_the_cell(monkeypatch):
    monkeypatch.setenv("STAGEBOOK_JAVA_OPTIONS", "-Xmx48m")
    with Kernel() as kernel:
        student = Student(kernel, "slang")
        assert "more memory" in kernel.run("%cst\n" + "print 1;\n" * 400_000 + "1").error
        assert student.still_has_the_variable()


@pytest.mark.parametrize("locale", ["C", "tr_TR.UTF-8"])
def test_accented_file_names_work_in_any_locale(locale, tmp_path, monkeypatch):
    name = "übung-İı.SLANG"
    (tmp_path / name).write_text("print 42", encoding="utf-8")
    monkeypatch.setenv("LC_ALL", locale)
    done = subprocess.run([LAUNCHER, "run", name], cwd=tmp_path, capture_output=True, check=True)
    assert done.stdout == f"42{os.linesep}".encode()
    with Kernel(cwd=tmp_path) as kernel:
        assert kernel.run(f"%load {name}").stdout == "42\n"
