"""Run Risk Expert from a clone with nothing but Python 3.11 or later.

    python start.py run scenarios/oil-depot     any command of `risk-expert`
    python start.py test                        the tests; further words go to pytest

The first call installs the project and its libraries into `.venv`, beside this file. Later calls need no network.
"""

import compileall
import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extra: str) -> None:
    """Nothing is done where this has been installed since the project's requirements last changed."""
    stamp = HOME / f"installed{extra}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if stamp.is_file() and stamp.read_text() == wanted:
        return
    print("Installing into .venv. This happens once and takes a minute or two.", file=sys.stderr)
    if not any(HOME.glob("installed*")):
        venv.create(HOME, with_pip=True)
    command = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extra}"]
    subprocess.run(command, cwd=ROOT, stdout=sys.stderr, check=True)
    # As pip does for a wheel. Where Python may not cache bytecode itself, each command would take half a second longer.
    compileall.compile_dir(ROOT / "expert", quiet=2)
    stamp.write_text(wanted)


def main(words: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print("Risk Expert needs Python 3.11 or later.", file=sys.stderr)
        return 2
    testing = words[:1] == ["test"]
    try:
        install("[test]" if testing else "")
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"The installation failed: {error}\nCheck that pip can reach its index, and try again.", file=sys.stderr)
        return 2
    try:
        if testing:
            return subprocess.call([PYTHON, "-m", "pytest", "--numprocesses=auto", *words[1:]], cwd=ROOT)
        return subprocess.call([PYTHON, "-m", "expert", *words])
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
