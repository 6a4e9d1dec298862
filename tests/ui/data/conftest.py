from tests.ui.importing.driving import user  # noqa: F401
