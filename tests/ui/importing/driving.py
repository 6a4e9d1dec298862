"""The steps that a user takes in the import dialog."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QWidget

from tests.ui.helpers import pump, settle
from ui.data.panel import DataPanel
from ui.importing.flow import Importer
from ui.widgets.layouts import column

TRIPS = "from/to,Aach,Bonn,Celle\nAach,900,60,40\nBonn,10,1970,20\nCelle,300,0,2700\n"
CASES = "date,Celle,Aach,Bonn\n" + "".join(
    f"2021-03-{day:02},{day % 3 + 1},{day % 4},7\n" for day in range(1, 21)
)


class User:
    """At the data panel and its dialogs, without the tabs, which are slow to build."""

    def __init__(self, session, folder):
        self.session, self.folder, self.told = session, folder, []
        self.window = QWidget()
        self.importer = Importer(session, self.window)
        self.panel = DataPanel(session, self.importer)
        column(self.window).addWidget(self.panel)
        self.window.show()
        session.announced.connect(self.told.append)

    @property
    def dialog(self):
        return self.importer.dialog

    @property
    def inputs(self):
        return self.session.project.inputs

    @property
    def headline(self):
        return self.dialog.verdict.headline.text()

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def open(self, path, kind=None):
        self.importer.import_file(path, kind)
        settle(self.session)
        return self.dialog

    def drop(self, name, text, kind=None):
        return self.open(self.write(name, text), kind)

    def load(self, name, text, kind=None):
        self.drop(name, text, kind)
        self.click("Load")

    def click(self, text, within=None):
        pump()
        buttons = (within or self.dialog).findChildren(QAbstractButton)
        (button,) = [each for each in buttons if each.text() == text and each.isVisible()]
        assert button.isEnabled()
        button.click()
        settle(self.session)

    def choose(self, field, text):
        assert field.isVisible()
        assert field.findText(text) >= 0, [field.itemText(at) for at in range(field.count())]
        field.setCurrentIndex(field.findText(text))
        settle(self.session)

    def press(self, widget, key, modifier=Qt.KeyboardModifier.NoModifier):
        QTest.keyClick(widget, key, modifier)
        settle(self.session)


@pytest.fixture
def user(session, tmp_path):
    user = User(session, tmp_path)
    yield user
    user.window.deleteLater()
    pump()
