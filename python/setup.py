"""Builds the core jar with Maven and puts it in the package."""

import re
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent
if not (ROOT / "core" / "pom.xml").exists():
    raise SystemExit("leeway builds only inside its repository, beside the folder core.")
VERSION = re.findall(r"<version>(.+)</version>", (ROOT / "pom.xml").read_text("utf-8"))[0]


class BuildWithJar(build_py):
    def run(self) -> None:
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("Building leeway needs Maven (mvn) and a JDK, 17 or later.")
        goal = ["-pl", "core", "-am", "-Dleeway.commandOnly", "package"]
        subprocess.run([maven, "-B", "-ntp", "-q", *goal], cwd=ROOT, check=True)
        package = Path(self.build_lib, "leeway")
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        shutil.copy(ROOT / f"core/target/leeway-core-{VERSION}.jar", package / "leeway-core.jar")
        for name in ("LICENSE", "NOTICE"):
            shutil.copy(ROOT / name, package)


setup(version=VERSION, cmdclass={"build_py": BuildWithJar})
