"""What a user does on the What if tab, and reads off it."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from sir_desktop.days import DAY_ZERO, add_days
from tests.ui.helpers import settle

ON_THE_BAR, BELOW_THE_BARS = 8, 120  # pixels from the top of a plot


def day(number):
    return add_days(DAY_ZERO, number)


def point(tab, days, height):
    handles = tab.charts.handles[0]
    return tab.charts.canvas.mapFromScene(handles.mapToScene(QPointF(handles.x_of(days), height)))


def press(tab, days, height):
    QTest.mousePress(tab.charts.canvas.viewport(), Qt.MouseButton.LeftButton, pos=point(tab, days, height))


def move(tab, days, height):
    QTest.mouseMove(tab.charts.canvas.viewport(), point(tab, days, height))


def release(tab, days, height):
    QTest.mouseRelease(tab.charts.canvas.viewport(), Qt.MouseButton.LeftButton, pos=point(tab, days, height))
    settle(tab.session)


def drag(tab, first, *further, height=ON_THE_BAR):
    press(tab, first, height)
    for days in further:
        move(tab, days, height)
    release(tab, further[-1], height)


def type_into(field, text, session):
    field.selectAll()
    QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)
    settle(session)


def choose(field, text, session):
    assert field.findText(text) >= 0
    field.setCurrentIndex(field.findText(text))
    settle(session)


def cells(view, title):
    """A column as the table shows it."""
    table = view.rows.table
    column = [each.title for each in table.columns].index(title)
    return [view.rows.index(row, column).data() for row in range(view.rows.rowCount())]


def drawn(tab, title, plot=0):
    return next(line.values for line in tab.charts.plots[plot].panel.lines if line.style.title == title)


def messages(tab):
    return " ".join(
        label.text() for label in tab.messages.findChildren(type(tab.finding)) if label.isVisible()
    )
