from tests.ui.explore.driving import open_tab  # noqa: F401
