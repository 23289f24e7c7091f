"""The real kernel, through jupyter_client and through bare sockets."""

import json
import os
import signal
import subprocess
import sys
import time

import pytest
import zmq
from jupyter_client.manager import KernelManager
from support import LAUNCHER, PATIENCE, SQUARES, Kernel

ENDLESS = "print 0; while true do set x := x + 1"


@pytest.fixture(scope="module")
def shared():
    with Kernel() as started:
        yield started


@pytest.fixture
def kernel(shared):
    shared.run("%reset")
    return shared


def start_endless(kernel):
    kernel.run("%config steps none seconds 150\nset x := 7")
    request = kernel.client.execute(ENDLESS)
    next(each for each in kernel.published(request) if each["msg_type"] == "stream")
    return request


def test_output_result_and_views_each_have_their_message(kernel):
    answer = kernel.run("%run\n%ast\nprint 1; -2 + 3")
    kinds = [each["msg_type"] for each in answer.messages]
    assert kinds == ["execute_input", "display_data", "stream", "execute_result", "display_data"]
    assert "warning" in answer.of("display_data")[0]["data"]["text/plain"]
    assert answer.of("stream") == [{"name": "stdout", "text": "1\n"}]
    assert answer.result == "-5"
    assert set(answer.of("display_data")[1]["data"]) == {"text/plain", "text/html"}


def test_a_fault_is_one_error_with_the_diagnostic(kernel):
    answer = kernel.run("%run\nset x = 1")
    [error] = answer.of("error")
    assert answer.reply["status"] == "error"
    assert error["traceback"][0].startswith("cell:2:7: ")


def test_only_stored_cells_count_and_silent_ones_publish_nothing(kernel):
    count = kernel.run("1").reply["execution_count"]
    assert kernel.run("print 1; 2", silent=True).messages == []
    assert kernel.run("2", store_history=False).reply["execution_count"] == count
    assert kernel.run("3").reply["execution_count"] == count + 1


@pytest.mark.parametrize("how", ["message", "signal"])
def test_the_stop_button_ends_a_loop_and_keeps_the_variables(kernel, how):
    request = start_endless(kernel)
    if how == "message":
        kernel.manager.interrupt_kernel()
    else:
        kernel.manager.signal_kernel(signal.SIGINT)
    assert kernel.collect(request).reply["ename"] == "KeyboardInterrupt"
    assert kernel.run("x").result == "7"


def test_an_error_aborts_the_queued_cells_only(kernel):
    start_endless(kernel)
    queued = kernel.client.execute("set x := 1")
    kernel.manager.interrupt_kernel()
    assert kernel.reply(queued) == {"status": "aborted"}
    assert kernel.run("x").result == "7"


def test_a_long_run_shows_progress_and_then_removes_it(kernel):
    request = start_endless(kernel)
    shown = next(each for each in kernel.published(request) if each["msg_type"] == "display_data")
    assert "steps so far" in shown["content"]["data"]["text/plain"]
    kernel.manager.interrupt_kernel()
    messages = kernel.collect(request).messages
    assert [each["msg_type"] for each in messages[-3:]] == ["clear_output", "stream", "error"]
    assert messages[-2]["content"]["text"] == "0\n"


def test_control_and_heartbeat_answer_while_a_cell_runs(kernel):
    request = start_endless(kernel)
    kernel.client.control_channel.send(kernel.client.session.msg("kernel_info_request"))
    reply = kernel.client.get_control_msg(timeout=PATIENCE)
    assert reply["content"]["protocol_version"] == "5.4"
    with kernel.manager.connect_hb() as heart:
        heart.send(b"ping")
        assert heart.poll(PATIENCE * 1000) and heart.recv() == b"ping"
    kernel.manager.interrupt_kernel()
    kernel.collect(request)


def test_a_client_that_pauses_loses_no_output(kernel):
    kernel.run("%config output none lines none")
    cell = "set n := 1; while 300000 >= n do begin print n; set n := n + 1 end"
    request = kernel.client.execute(cell)
    kernel.reply(request)
    streams = [each for each in kernel.published(request) if each["msg_type"] == "stream"]
    assert "".join(each["content"]["text"] for each in streams).endswith("299999\n300000\n")
    assert len(streams) < 1000


def test_a_client_whose_iopub_connects_last_gets_its_first_cell():
    manager = KernelManager(kernel_name="stagebook-slang")
    manager.start_kernel()
    client = manager.client()
    try:
        request = client.execute("print 7")
        client.get_shell_msg(timeout=PATIENCE)
        messages = [client.get_iopub_msg(timeout=PATIENCE) for _ in range(5)]
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
    kinds = [each["msg_type"] for each in messages]
    assert kinds == ["iopub_welcome", "status", "execute_input", "stream", "status"]
    assert messages[3]["content"]["text"] == "7\n"
    assert messages[4]["parent_header"]["msg_id"] == request


def test_the_cursor_counts_code_points(kernel):
    code = "% 😀😀\nwhi"
    reply = kernel.reply(kernel.client.complete(code, len(code)))
    assert (reply["matches"], reply["cursor_start"], reply["cursor_end"]) == (["while"], 5, 8)


def test_comms_are_refused(kernel):
    assert kernel.reply(kernel.client.comm_info())["comms"] == {}
    message = kernel.client.session.msg("comm_open", {"comm_id": "c", "target_name": "t"})
    kernel.client.shell_channel.send(message)
    [closed] = kernel.published(message["msg_id"])
    assert (closed["msg_type"], closed["content"]["comm_id"]) == ("comm_close", "c")


def test_bad_messages_change_nothing_and_the_next_is_served(kernel):
    session = kernel.client.session

    def frames(code, kind="execute_request"):
        return session.serialize(session.msg(kind, {"code": code}))

    def signed(*parts):
        return [b"<IDS|MSG>", session.sign(list(parts)), *parts]

    count = "set x := x + 1"
    once = frames(count)
    with kernel.manager.connect_shell(identity=b"bare") as shell:
        for message in [
            once,
            once,
            [b"<IDS|MSG>", b"", *frames(count)[2:]],
            [b"<IDS|MSG>", b"0" * 64, *frames(count)[2:]],
            frames(count)[:-1],
            [b"noise"],
            signed(b"{", b"{}", b"{}", b"{}"),
            signed(frames(count)[2], b"{}", b"{}", b"[" * 100_000),
            frames(count, "frobnicate_request"),
            frames("x"),
        ]:
            shell.send_multipart(message)
        replies = []
        for _ in range(3):
            assert shell.poll(PATIENCE * 1000)
            replies.append(json.loads(shell.recv_multipart()[-1])["status"])
    assert replies == ["ok", "error", "ok"]
    assert kernel.run("x").result == "1"


def test_an_oversized_frame_drops_only_its_sender(kernel):
    with kernel.manager.connect_shell(identity=b"large") as shell:
        watch = shell.get_monitor_socket(zmq.EVENT_DISCONNECTED)
        shell.send(bytes(129 << 20))
        assert watch.poll(PATIENCE * 1000)
        shell.disable_monitor()
        watch.close()
    assert kernel.run("6 * 7").result == "42"


def test_a_client_that_vanishes_costs_nothing(kernel):
    session = kernel.client.session
    with kernel.manager.connect_shell(identity=b"gone") as shell:
        sent = session.send(shell, "execute_request", {"code": "set x := 9"})
        next(kernel.published(sent["msg_id"]))
    assert kernel.run("x").result == "9"


def test_restart_forgets_and_shutdown_ends_a_running_cell():
    with Kernel() as kernel:
        kernel.run("set x := 5")
        kernel.client.stop_channels()
        kernel.manager.restart_kernel()
        kernel.connect()
        assert kernel.run("x").result == "0"
        start_endless(kernel)
        kernel.client.shutdown()
        assert kernel.manager.provisioner.process.wait(PATIENCE) == 0


def test_an_encrypted_kernel_serves_its_own_client():
    with Kernel(transport_encryption="required") as kernel:
        assert kernel.manager.curve_secretkey
        assert kernel.run(SQUARES).stdout.split()[-1] == "100"


def test_the_kernel_exits_when_its_parent_dies(tmp_path):
    from jupyter_client.connect import write_connection_file

    path, ports = write_connection_file(str(tmp_path / "kernel.json"), ip="127.0.0.1")
    parent = subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE)
    environment = {**os.environ, "JPY_PARENT_PID": str(parent.pid)}
    child = subprocess.Popen([LAUNCHER, "kernel", "-f", path, "--extra", "x"], env=environment)
    try:
        with zmq.Context() as context, context.socket(zmq.REQ) as heart:
            heart.connect(f"tcp://127.0.0.1:{ports['hb_port']}")
            heart.send(b"ping")
            assert heart.poll(PATIENCE * 1000)
        time.sleep(0.1)
        parent.communicate(b"\n")
        assert child.wait(PATIENCE) == 0
    finally:
        parent.kill()
        child.kill()


def test_ipc_is_refused_with_the_reason(tmp_path):
    path = tmp_path / "kernel.json"
    path.write_text('{"transport": "ipc"}')
    done = subprocess.run([LAUNCHER, "kernel", "-f", path], capture_output=True, text=True)
    assert done.returncode == 2 and "only tcp works" in done.stderr


def test_jupyter_run_shows_the_plain_text(tmp_path):
    path = tmp_path / "cell.slang"
    path.write_text("%run\n%bytecode\nprint (6 * 7)")
    command = ["jupyter", "run", "--kernel", "stagebook-slang", path]
    shown = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert shown.startswith("42\n") and "push 6" in shown
