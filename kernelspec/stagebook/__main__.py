"""The `stagebook` command, which hands over to the jar.

Every kernel starts here, so this module, `java` and `cache` import only what Python has loaded
already. `pathlib`, `typing` or `subprocess` would each add several milliseconds.
"""

import _signal  # type: ignore[import-not-found]
import os
import site
import sys

from stagebook import cache, java


def main() -> int:
    arguments = sys.argv[1:]
    verb = arguments[0] if arguments else ""
    is_kernel = verb == "kernel"
    try:
        runtime = java.find()
        startup = cache.Cache(runtime)
        ready = startup.find()
        if ready is None and is_kernel:
            startup.make_in_background()
        options = [
            *(startup.options(ready) if ready else []),
            f"-Dstagebook.python={sys.executable}",
            f"-Dstagebook.prefix={sys.prefix}",
            f"-Dstagebook.userBase={site.getuserbase()}",
            f"-Dstagebook.terminal={os.isatty(2)}",
        ]
        command = [*runtime.command(options, verb), *arguments]
        if sys.platform == "win32":
            return run_on_windows(command, is_kernel)
        if is_kernel:
            # A server that a script put in the background ignores SIGINT, and so would Java.
            _signal.signal(_signal.SIGINT, _signal.SIG_DFL)
        os.execve(command[0], command, java.environment())
    except java.NoJava as error:
        print(f"stagebook: error: {error}\nhint: {java.ADVICE}", file=sys.stderr)
    except OSError as error:
        print(f"stagebook: error: cannot start Java: {error}\nhint: {java.ADVICE}", file=sys.stderr)
    return 2


if sys.platform == "win32":

    def run_on_windows(command: list[str], is_kernel: bool) -> int:
        """Windows has no exec, so this process stays between Jupyter and Java."""
        import _winapi
        import signal
        import subprocess
        import threading

        signal.signal(signal.SIGINT, lambda *_: None)
        process = subprocess.Popen(command)

        def follow(handle: int) -> None:
            _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
            process.kill()

        jupyter = os.environ.get("JPY_PARENT_PID", "")
        if is_kernel and jupyter.isdigit():
            threading.Thread(target=follow, args=[int(jupyter)], daemon=True).start()
        return process.wait()


if __name__ == "__main__":
    sys.exit(main())
