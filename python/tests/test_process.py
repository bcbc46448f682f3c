"""Starting Java, signals and forks, each in a Python of its own."""

import os
import subprocess
import sys
import textwrap

import pytest

SOLVE = "leeway.solve([[1, 2], [3, 9]]).total"


def run(script, **environment):
    """What the script prints. It must succeed, and write nothing to standard error."""
    done = subprocess.run(
        [sys.executable, "-W", "ignore:This process", "-c", textwrap.dedent(script)],
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.splitlines()


def test_java_starts_on_first_use_silently_and_needs_no_pandas_or_scipy():
    printed = run(f"""
        import sys
        sys.modules["pandas"] = sys.modules["scipy"] = None
        import jpype, leeway
        print(jpype.isJVMStarted(), {SOLVE}, leeway.solve([[1, 2]]).stability().cells.margin)
        print(jpype.JClass("dev.leeway.Options").describeKernels())
    """)
    assert printed[0] == "False 5.0 [1. 1.]"
    assert printed[1].startswith("vector")


def test_a_running_jvm_is_used():
    assert run(f"""
        import jpype, leeway
        jpype.startJVM("--enable-native-access=ALL-UNNAMED")
        print({SOLVE})
    """) == ["5.0"]


def test_threads_may_race_to_start_java():
    assert run(f"""
        import leeway
        from concurrent.futures import ThreadPoolExecutor
        with ThreadPoolExecutor(4) as pool:
            print(sum(pool.map(lambda _: {SOLVE}, range(4))))
        print({SOLVE})
    """) == ["20.0", "5.0"]


REFUSED = f"""
    import jpype, leeway
    {{}}
    try:
        {SOLVE}
    except leeway.JavaNotFoundError as error:
        print(error)
"""


@pytest.mark.parametrize("version", ["1.8.0_402", "11.0.22"])
def test_an_old_java_is_refused(version, tmp_path):
    (tmp_path / "lib/server").mkdir(parents=True)
    (tmp_path / "lib/server/libjvm.so").touch()
    (tmp_path / "release").write_text(f'JAVA_VERSION="{version}"\n')
    [message] = run(REFUSED.format(""), JAVA_HOME=str(tmp_path))
    assert f"version {version}. Leeway needs Java 17" in message


def test_a_missing_java_says_what_to_install():
    nowhere = "jpype._jvmfinder.JVMFinder.find_libjvm = lambda *_: None"
    [message] = run(REFUSED.format(nowhere))
    assert message.startswith("No Java was found")
    assert "install" in message


@pytest.mark.parametrize("size", [3000, 1600], ids=["by the table", "by the margins"])
def test_a_full_heap_is_a_memory_error_and_harms_no_other_thread(size):
    """It is repeated, since another thread seldom allocates just while the heap is full."""
    printed = run(
        f"""
        import jpype, leeway, numpy
        costs = numpy.random.default_rng(0).random(({size}, {size}))
        leeway.solve(costs[:600, :600]).stability()  # Loads the classes while there is room.
        for _ in range(10):
            try:
                leeway.solve(costs).stability()
            except MemoryError as error:
                print("JAVA_OPTS" in str(error), {SOLVE})
        threads = jpype.JClass("java.lang.Thread").getAllStackTraces().keySet()
        print(sum(thread.getName() == "Python Reference Queue" for thread in threads))
        """,
        JAVA_OPTS="-Xmx32m",
    )
    assert printed == ["True 5.0"] * 10 + ["1"]


def test_intervals_that_cannot_fit_are_a_memory_error():
    [message] = run(
        """
        import leeway, numpy
        points = numpy.random.default_rng(0).random((3000, 2))
        best = leeway.solve_points(points, points)
        try:
            best.stability()
        except MemoryError as error:
            print(error)
        """,
        JAVA_OPTS="-Xmx32m",
    )
    assert "intervals need about 69 MB" in message


def test_ctrl_c_stops_the_work_in_java():
    """The solve would outlast the test's time limit, and the handler waits for it to end."""
    assert run(f"""
        import os, signal, threading, leeway, numpy
        signal.signal(signal.SIGINT, signal.default_int_handler)
        {SOLVE}
        sources, targets = numpy.random.default_rng(0).random((2, 300_000, 16))
        threading.Timer(2, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            leeway.solve_points(sources, targets)
        except KeyboardInterrupt:
            print("stopped", {SOLVE})
    """) == ["stopped 5.0"]


def test_a_fork_works_before_the_first_use_and_is_refused_after_it():
    printed = run(f"""
        import gc, os, signal, sys, leeway
        def in_child():
            if os.fork() == 0:
                signal.alarm(60)
                growing = [[bytearray(2000)] for _ in range(100_000)]
                gc.collect()
                try:
                    print({SOLVE})
                except RuntimeError as error:
                    print("spawn" in str(error))
                sys.exit()
            assert os.wait()[1] == 0
        in_child()
        {SOLVE}
        in_child()
        print({SOLVE})
    """)
    assert printed == ["5.0", "True", "5.0"]
