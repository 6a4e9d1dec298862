import pytest

from sir_desktop.files.readers import ReadOptions, read
from tests.files.reading.saving import values_of


@pytest.fixture(scope="session")
def load(tmp_path_factory):
    """load(text or bytes, "mobility", sheet=…) saves the content as table.csv and reads it."""
    path = tmp_path_factory.mktemp("reading") / "table.csv"

    def run(content, kind="incidence", **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read(path, kind, ReadOptions(**options))

    return run


@pytest.fixture(scope="session")
def values(load):
    """Like `load`, but gives the values by their labels."""
    return lambda *arguments, **options: values_of(load(*arguments, **options))
