"""From bytes to tables in three steps: a `Grid` of cells, the `Frame` of the table in it, and its layout.

Use `sir_desktop.files.readers`; the modules here are its parts.
"""
