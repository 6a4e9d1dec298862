"""A pytest plugin for a computer that lacks Qt's system libraries: what fails for want of them is skipped.

`bootstrap.py test` loads it only there.
"""

import pytest

from ui.shell.display import NoQtError, load_qt


def _skip_if_for_want_of_qt(report, path):
    if report.failed:
        try:
            load_qt()
        except NoQtError as error:
            signs = (str(error.__cause__), str(error).partition(":")[0])  # in this process, or in another
            if any(sign in report.longreprtext for sign in signs):
                report.outcome, report.longrepr = "skipped", (str(path), 1, " ".join(str(error).split()))
    return report


def pytest_addoption(parser):
    parser.addini("qt_api", "Read by pytest-qt, which cannot load here.")


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _skip_if_for_want_of_qt((yield), collector.path)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    return _skip_if_for_want_of_qt((yield), item.path)
