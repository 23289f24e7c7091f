"""The start-up cache: the classes of a training run, saved in a form that Java maps into memory.

A kernel that finds none starts without it, and leaves `python -m stagebook.cache` to make one.
"""

import os
import sys
import time
import zlib

from stagebook import java

FIRST_JAVA_WITH_AOT = 25

# How long a maker may take. After that its lock is taken to be left over from a failure.
PATIENCE_SECONDS = 600

AOT_OPTIONS = java.shipped_options("aot")


class Cache:
    """The cache that fits this jar, this Java and these options."""

    def __init__(self, runtime: java.Runtime) -> None:
        self.runtime = runtime
        self.is_aot = runtime.version >= FIRST_JAVA_WITH_AOT
        jar = os.stat(java.JAR)
        contents = (
            (jar.st_size, jar.st_mtime_ns),
            (runtime.home, runtime.release, os.stat(runtime.executable).st_mtime_ns),
            java.standing_options("kernel"),
        )
        self.installation = _digest(java.JAR)
        self.name = f"{self.installation}-{_digest(contents)}.cache"
        # A finished cache is given this date, which any later write alters. Java may crash on a
        # damaged cache, and its own checksums would add about a tenth to every start.
        self.seal = int(jar.st_mtime) // 2 * 2 - 2

    def find(self) -> str | None:
        for folder in folders():
            path = os.path.join(folder, self.name)
            if _modified(path) == self.seal:
                return path
        return None

    def options(self, path: str) -> list[str]:
        if self.is_aot:
            return [f"-XX:AOTCache={path}", *AOT_OPTIONS]
        return [f"-XX:SharedArchiveFile={path}"]

    def make_in_background(self) -> None:
        """Starts a maker at the lowest priority. Whatever goes wrong costs only speed."""
        folder = _writable_folder()
        if folder is None or self._is_locked(folder):
            return
        if sys.platform == "win32":
            _start_maker()
            return
        try:
            # A child in between, so that the maker outlives the kernel and is no child of it.
            child = os.fork()
            if child == 0:
                try:
                    os.setpgrp()
                    os.nice(19)
                    _start_maker()
                finally:
                    os._exit(0)
            os.waitpid(child, 0)
        except OSError:
            return

    def make(self) -> str:
        """Makes the cache and returns its path. A failure leaves the lock, to delay another try."""
        import shutil

        folder = _writable_folder()
        if folder is None:
            raise OSError(f"cannot write to {' or '.join(folders()) or 'any cache folder'}")
        lock = os.path.join(folder, self.name + ".lock")
        if self._is_locked(folder):
            raise OSError(f"another process is at work, or failed just now; if not, remove {lock}")
        for old in os.listdir(folder):
            if old.startswith(self.installation):
                _remove_unless_in_use(os.path.join(folder, old))
        os.mkdir(lock)
        try:
            draft = self._train(lock)
            with open(draft, "rb+") as file:
                os.fsync(file.fileno())
            os.utime(draft, (self.seal, self.seal))
            path = os.path.join(folder, self.name)
            os.replace(draft, path)
        finally:
            for left in os.listdir(lock):
                _remove_unless_in_use(os.path.join(lock, left))
        shutil.rmtree(lock, ignore_errors=True)
        return path

    def _train(self, folder: str) -> str:
        import subprocess

        if self.is_aot:
            shared = ["-XX:AOTConfiguration=classes", *AOT_OPTIONS]
            record = ["-XX:AOTMode=record", *shared]
            create = ["-XX:AOTMode=create", "-XX:AOTCache=draft", *shared]
        else:
            record = ["-XX:DumpLoadedClassList=classes"]
            create = ["-Xshare:dump", "-XX:SharedClassListFile=classes"]
            create += ["-XX:SharedArchiveFile=draft"]
        environment = java.environment()
        environment.pop("JPY_PARENT_PID", None)
        for options in (record, create):
            try:
                subprocess.run(
                    [*self.runtime.command(options, "kernel"), "warm-up"],
                    cwd=folder,
                    env=environment,
                    capture_output=True,
                    timeout=PATIENCE_SECONDS / 2,
                    check=True,
                )
            except subprocess.SubprocessError as error:
                raise OSError(f"the training run failed: {error}") from error
        draft = os.path.join(folder, "draft")
        os.chmod(draft, 0o644)
        return draft

    def _is_locked(self, folder: str) -> bool:
        return _is_held(os.path.join(folder, self.name + ".lock"))


def folders() -> list[str]:
    """Where a cache may be: in the environment, if its owner made room there, or with the user."""
    chosen = os.environ.get("STAGEBOOK_CACHE")
    if chosen:
        return [] if chosen == "off" else [os.path.abspath(chosen)]
    if sys.platform == "win32":
        users = os.environ.get("LOCALAPPDATA") or "~/AppData/Local"
    elif sys.platform == "darwin":
        users = "~/Library/Caches"
    else:
        users = os.environ.get("XDG_CACHE_HOME") or "~/.cache"
    shared = os.path.join(sys.prefix, "var", "cache", "stagebook")
    own = os.path.join(os.path.expanduser(users), "stagebook")
    return ([shared] if os.path.isdir(shared) else []) + ([own] if os.path.isabs(own) else [])


def _writable_folder() -> str | None:
    for folder in folders():
        try:
            os.makedirs(folder, exist_ok=True)
        except OSError:
            continue
        if os.access(folder, os.W_OK):
            return folder
    return None


def _start_maker() -> None:
    import contextlib
    import subprocess

    flags = 0
    if sys.platform == "win32":
        flags = subprocess.IDLE_PRIORITY_CLASS | subprocess.CREATE_NO_WINDOW
    with contextlib.suppress(OSError):
        subprocess.Popen(
            [sys.executable, "-m", "stagebook.cache"],
            cwd=os.path.dirname(java.PACKAGE),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            creationflags=flags,
        )


def _remove_unless_in_use(path: str) -> None:
    import contextlib
    import shutil

    with contextlib.suppress(OSError):
        if not os.path.isdir(path):
            os.remove(path)
        elif not _is_held(path):
            shutil.rmtree(path)


def _is_held(lock: str) -> bool:
    return abs(time.time() - _modified(lock)) < PATIENCE_SECONDS


def _modified(path: str) -> float:
    try:
        return os.stat(path).st_mtime
    except OSError:
        return float("-inf")


def _digest(value: object) -> str:
    return f"{zlib.crc32(ascii(value).encode()):08x}"


def main() -> int:
    try:
        cache = Cache(java.find())
        print(cache.find() or cache.make())
    except (OSError, java.NoJava) as error:
        print(f"stagebook: error: cannot make the start-up cache: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
