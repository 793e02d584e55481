import pytest
from support import ROOT, saved


@pytest.fixture
def arguments(tmp_path):
    """Splits a command. A sample's name becomes its path, and `data` is saved as the file to study."""

    def split(command, data=None):
        words = [ROOT / "examples" / "studies" / word if word.endswith(".csv") else word for word in command.split()]
        return ["study", *words, *([] if data is None else [saved(tmp_path / "data.csv", data)])]

    return split


@pytest.fixture
def study(cli, arguments):
    def run(command, data=None):
        done = cli(*arguments(command, data), "--json")
        assert done.status == 0, done.err
        assert "NaN" not in done.out
        (only,) = done.objects
        return only

    return run


@pytest.fixture
def refusal(cli, arguments):
    def run(command, data=None):
        done = cli(*arguments(command, data), "--json")
        assert (done.status, done.out) == (2, "")
        return done.err

    return run
