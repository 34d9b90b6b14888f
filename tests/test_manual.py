"""Every command and program in the README and docs/ runs as printed."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)([^\n]*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
# These install, serve until stopped, or take minutes; .ci/run and the tests of serving and mutation cover them.
NOT_RUN = re.compile(r"pip install|pytest|reasoner serve|curl |--mutate(?!.*--(rules|mutate-only))|benchmark\.py")


def commands(block):
    for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, printed = re.fullmatch(r"((?:[^\n]*\\\n)*[^\n]*)\n(.*)", example, re.DOTALL).groups()
        yield command, printed


def fits(printed, output):
    """A line of three dots stands for any lines. Whitespace is not compared."""
    pieces = (" ".join(piece.split()) for piece in re.split(r"^\s*\.\.\.\s*$", printed, flags=re.MULTILINE))
    return re.fullmatch(".*".join(map(re.escape, pieces)), " ".join(output.split()))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run_as_printed(page, tmp_path):
    shutil.copytree(ROOT / "facts/samples", tmp_path / "facts/samples")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    how = {"cwd": tmp_path, "env": {**os.environ, "PATH": path}, "capture_output": True, "encoding": "utf-8"}
    for language, details, block in BLOCK.findall(page.read_text("utf-8")):
        if named := re.search(r"file=(\S+)", details):
            (tmp_path / named[1]).parent.mkdir(exist_ok=True)
            (tmp_path / named[1]).write_text(block, "utf-8")
        elif language == "pycon":
            (tmp_path / "example.txt").write_text(block, "utf-8")
            done = subprocess.run([sys.executable, "-m", "doctest", "example.txt"], **how)
            assert done.returncode == 0, done.stdout
        for command, printed in commands(block) if language == "console" else ():
            if NOT_RUN.search(command):
                continue
            done = subprocess.run(command, shell=True, stdin=subprocess.DEVNULL, **how)
            assert "Traceback" not in done.stderr, command
            shown = (done.stdout, done.stdout + done.stderr, done.stderr + done.stdout)
            ran = any(fits(printed, output) for output in shown) if printed.strip() else done.returncode < 2
            assert ran, f"$ {command}\n{done.stdout}{done.stderr}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", BLOCK.sub("", page.read_text("utf-8")))
    assert [target for target in targets if not (page.parent / target).exists()] == []
