"""Starts Java, and runs its work so that errors and Ctrl-C behave as they do in Python."""

import contextlib
import functools
import gc
import os
import re
import shlex
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from pathlib import Path
from typing import Any, TypeVar

import jpype
import jpype.config

T = TypeVar("T")

JAR = Path(__file__).with_name("leeway-core.jar")
LEAST_JAVA = 17
INSTALL = (
    f"Leeway needs Java {LEAST_JAVA} or later. Install it, for example with"
    " `apt install default-jre-headless` or `conda install openjdk`, or point JAVA_HOME to it."
)
# -Xrs leaves signals to Python. The second spares JPype a warning from Java 24 on.
OPTIONS = ("-Xrs", "--enable-native-access=ALL-UNNAMED", "-XX:-UsePerfData")
# Work on fewer cells ends before anyone could press Ctrl-C, and is not worth a thread.
BRIEF_CELLS = 50_000

_starting = threading.Lock()
_lost_in_fork = False


class JavaNotFoundError(RuntimeError):
    """Java is missing, or too old."""


def java(name: str) -> Any:
    """A class by its name beneath dev.leeway. The first call starts the JVM."""
    _require_own_jvm()
    return _load(name)


def call(work: Callable[[], T], cells: int = 0) -> T:
    """Does work in Java on a problem with this many cells."""
    _require_own_jvm()
    try:
        if cells > BRIEF_CELLS and threading.current_thread() is threading.main_thread():
            return _interruptibly(work)
        return work()
    except jpype.JException as error:
        raise _translated(error) from None


def _require_own_jvm() -> None:
    if _lost_in_fork:
        raise RuntimeError(
            "This process was forked after Java had started, and Java does not survive a fork."
            " Use threads, or multiprocessing's 'spawn' or 'forkserver' start method."
        )


@functools.cache
def _load(name: str) -> Any:
    with _starting:
        _start()
    return jpype.JClass(f"dev.leeway.{name}")


@functools.cache
def _start() -> None:
    if jpype.isJVMStarted():
        _require_version(str(jpype.JClass("java.lang.System").getProperty("java.version")))
        jpype.addClassPath(JAR)
    else:
        jpype.addClassPath(JAR)
        extra = shlex.split(os.environ.get("JAVA_OPTS", ""))
        jpype.startJVM(_find_java(), *OPTIONS, *_page_options(), *extra, interrupt=True)
    jpype.JClass("dev.leeway.internal.python.ReferenceThread").protect()
    # Asking for this module on the command line would print a warning. Without it, the scalar
    # kernels give the same results.
    with contextlib.suppress(TypeError, AttributeError, jpype.JException):
        jpype.JClass("jdk.internal.module.Modules").loadModule("jdk.incubator.vector")


def _page_options() -> list[str]:
    """Large pages halve the time to copy a large table. Java warns where the system has none."""
    with contextlib.suppress(OSError):
        if "[madvise]" in Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text():
            return ["-XX:+UseTransparentHugePages"]
    return []


def _find_java() -> str:
    try:
        library = str(jpype.getDefaultJVMPath())
    except (OSError, ValueError):
        raise JavaNotFoundError(f"No Java was found. {INSTALL}") from None
    for folder in Path(library).parents[:4]:
        if (folder / "release").is_file():
            release = (folder / "release").read_text(errors="replace")
            for version in re.findall(r'^JAVA_VERSION="(\d.*)"', release, re.MULTILINE):
                _require_version(version)
    return library


def _require_version(version: str) -> None:
    if int(re.split(r"\D", version)[0]) < LEAST_JAVA:
        raise JavaNotFoundError(f"The Java that was found is version {version}. {INSTALL}")


def _interruptibly(work: Callable[[], T]) -> T:
    """Python handles signals only on its main thread, and only while that is not in Java."""
    threads = jpype.JClass("java.lang.Thread")
    worker: Future[Any] = Future()
    result: Future[T] = Future()

    def run() -> None:
        threads.attachAsDaemon()
        worker.set_result(threads.currentThread())
        try:
            result.set_result(work())
        except BaseException as error:  # noqa: BLE001 - raised again by the waiting thread
            result.set_exception(error)
        finally:
            threads.detach()

    threading.Thread(target=run, name="leeway", daemon=True).start()
    try:
        # On Windows, a wait with no timeout is deaf to Ctrl-C.
        while not wait([result], timeout=0.1).done:
            pass
    except BaseException:
        worker.result().interrupt()
        wait([result])
        raise
    return result.result()


def _translated(error: Any) -> BaseException:
    def is_a(*names: str) -> bool:
        return any(isinstance(error, jpype.JClass(f"java.lang.{name}")) for name in names)

    message = str(error.getMessage())
    full_heap = jpype.JClass("java.lang.OutOfMemoryError")
    if isinstance(error, full_heap) or isinstance(error.getCause(), full_heap):
        return MemoryError(f"Java is out of memory ({message}); set JAVA_OPTS=-Xmx8g, say")
    if is_a("IllegalArgumentException", "IllegalStateException", "IndexOutOfBoundsException"):
        return ValueError(message)
    return RuntimeError(str(error.stacktrace()))


def _after_fork() -> None:
    global _lost_in_fork
    _lost_in_fork = jpype.isJVMStarted() or _starting.locked()
    if _lost_in_fork:
        # JPype shuts Java down at exit, and collects Java's garbage along with Python's. Either
        # would wait for ever on threads that the child lacks, even if it never calls Leeway.
        jpype.config.onexit = False
        gc.callbacks[:] = [c for c in gc.callbacks if getattr(c, "__module__", "") != "_jpype"]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
