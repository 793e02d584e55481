import sys

import pytest
from hypothesis import settings
from support import Run

from ratefile.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command line in this process. Anything but an orderly exit fails the test."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["ratefile", *map(str, arguments)])
        with pytest.raises(SystemExit) as exit:
            main()
        return Run(exit.value.code, *capsys.readouterr())

    return run
