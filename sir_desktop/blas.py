"""How many cores NumPy's matrix products take."""

import os


def use_one_core() -> None:
    """Call before NumPy is imported. The user's own setting wins.

    Our products are small. A second thread saves a fifth of a large fit on an idle computer, but triples its
    time on a busy one, and takes the core that redraws the window.
    """
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
