"""Examples, the icon, help pages and translations, read with `importlib.resources`."""
