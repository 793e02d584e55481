import os
import shutil
import subprocess
import sys
import sysconfig

import pytest
from support import ROOT, pdf_text

PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-build-isolation", "--no-index")


def run(*command, **options):
    return subprocess.run(command, check=True, capture_output=True, text=True, **options).stdout


def as_wheel(source):
    run(*PIP, "wheel", *OFFLINE, "-w", source / "dist", source)
    return next((source / "dist").glob("*.whl"))


def as_git_url(source):
    identity = ("-c", "user.name=Example", "-c", "user.email=example@example.com", "-c", "commit.gpgsign=false")
    for arguments in (("init",), ("add", "."), (*identity, "commit", "-m", "Example")):
        run("git", *arguments, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("packed", [as_wheel, as_git_url])
def test_installed_it_builds_a_memorandum_in_any_folder(tmp_path, packed):
    source, site, desk = tmp_path / "source", tmp_path / "site", tmp_path / "desk"
    for name in ("engine", "jurisdictions", "templates", "filings"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    run(*PIP, "install", *OFFLINE, "--target", site, packed(source))

    assert {path.name.partition("-")[0] for path in site.iterdir()} == {"bin", "ratefile"}
    for name, home in (("engine", ""), ("jurisdictions", "jurisdictions"), ("templates", "templates")):
        files = [path.relative_to(source / name) for path in (source / name).rglob("*.*")]
        assert [file for file in files if not (site / "ratefile" / home / file).exists()] == []

    # Without the site module, the checkout's editable install is out of sight.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(site), sysconfig.get_path("purelib")])}
    desk.mkdir()
    for arguments in (("new", "ca-credit", "--example", "-o", "mine.yaml"), ("build", "mine.yaml")):
        run(sys.executable, "-S", site / "bin" / "ratefile", *arguments, cwd=desk, env=environment)
    (memorandum,) = (desk / "out").glob("*.pdf")
    assert "no more than $0.4288" in pdf_text(memorandum)
