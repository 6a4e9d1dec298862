"""Input fields. Each has `current()`, `put(value)`, and an `edited` signal that only the user sets off."""

import re
from collections.abc import Sequence
from datetime import date
from typing import Any

from PySide6.QtCore import QDate, QLocale, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QDateEdit, QDoubleSpinBox, QSizePolicy, QWidget

from sir_desktop.days import DAY_ZERO, add_days, day_number, is_dated
from sir_desktop.text import tr
from ui.widgets.layouts import row

_NARROWEST = 70


def _fit_column(field: QWidget) -> None:
    field.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    field.setMinimumWidth(_NARROWEST)
    field.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)


class NumberField(QDoubleSpinBox):
    """With `decimals=0` its values are ints. Trailing zeros are not shown."""

    edited = Signal(object)

    def __init__(
        self, low: float, high: float, *, decimals: int = 0, step: float = 1, unit: str = ""
    ) -> None:
        super().__init__(decimals=decimals, minimum=low, maximum=high, singleStep=step)
        self.setSuffix(f" {unit}" if unit else "")
        self.setKeyboardTracking(False)
        self.setCorrectionMode(QDoubleSpinBox.CorrectionMode.CorrectToNearestValue)
        _fit_column(self)
        self.valueChanged.connect(self._emit_edited)

    def current(self) -> Any:
        return self.value() if self.decimals() else round(self.value())

    def put(self, value: float) -> None:
        if round(value, self.decimals()) != self.value():  # or it would wipe what is being typed
            with QSignalBlocker(self):
                self.setValue(value)

    def validate(self, text: str, position: int) -> Any:
        """Either decimal mark will do: Qt would drop the other one, and read 0,25 as 25."""
        if self.decimals():
            number = text.removesuffix(self.suffix())
            text = re.sub("[.,]", self.locale().decimalPoint(), number) + text[len(number) :]
        return super().validate(text, position)

    def textFromValue(self, value: float) -> str:
        locale = self.locale()
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)
        text = locale.toString(value, "f", self.decimals())
        return text.rstrip("0").removesuffix(locale.decimalPoint()) if self.decimals() else text

    def wheelEvent(self, event: QWheelEvent) -> None:
        if _takes_wheel(self, event):
            super().wheelEvent(event)

    def _emit_edited(self) -> None:
        self.edited.emit(self.current())


class ChoiceField(QComboBox):
    """Choices are (value, text). The values stay Python objects."""

    edited = Signal(object)

    def __init__(self, choices: Sequence[tuple[Any, str]] = ()) -> None:
        super().__init__()
        self._choices: list[tuple[Any, str]] = []
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        _fit_column(self)
        self.offer(choices)
        self.currentIndexChanged.connect(self._emit_edited)

    def offer(self, choices: Sequence[tuple[Any, str]]) -> None:
        if list(choices) != self._choices:
            self._choices = list(choices)
            with QSignalBlocker(self):
                self.clear()
                self.addItems([text for _, text in choices])

    def current(self) -> Any:
        return self._choices[self.currentIndex()][0] if self.currentIndex() >= 0 else None

    def put(self, value: Any) -> None:
        values = [each for each, _ in self._choices]
        with QSignalBlocker(self):
            self.setCurrentIndex(values.index(value) if value in values else -1)

    def text(self) -> str:
        return self.currentText()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if _takes_wheel(self, event):
            super().wheelEvent(event)

    def _emit_edited(self) -> None:
        self.edited.emit(self.current())


class CheckField(QCheckBox):
    edited = Signal(object)

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.toggled.connect(self.edited.emit)

    def current(self) -> bool:
        return self.isChecked()

    def put(self, value: bool) -> None:
        with QSignalBlocker(self):
            self.setChecked(value)


class _DateEdit(QDateEdit):
    def wheelEvent(self, event: QWheelEvent) -> None:
        if _takes_wheel(self, event):
            super().wheelEvent(event)


class DayField(QWidget):
    """A calendar date, or a day number where the data have no dates."""

    edited = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._date = _DateEdit()
        self._date.setCalendarPopup(True)
        self._date.setKeyboardTracking(False)
        self._date.setDisplayFormat(date_format())
        self._date.setMinimumDate(QDate(1200, 1, 1))
        self._date.setCurrentSection(QDateEdit.Section.DaySection)
        _fit_column(self._date)
        self._number = NumberField(0, 9999)
        self._number.setPrefix(tr("day") + " ")
        row(self._date, self._number, parent=self)
        self._day = DAY_ZERO
        self._date.hide()
        self._date.dateChanged.connect(lambda day: self._take(day.toPython()))
        self._number.edited.connect(lambda number: self._take(add_days(DAY_ZERO, number)))

    def current(self) -> date:
        return self._day

    def put(self, value: date | None) -> None:
        """None leaves the field as it is, for the caller to put the day that None stands for."""
        if value is None or value == self._day:
            return
        self._day = value
        self._date.setVisible(is_dated(value))
        self._number.setVisible(not is_dated(value))
        self.setFocusProxy(self._date if is_dated(value) else self._number)
        if is_dated(value):
            with QSignalBlocker(self._date):
                self._date.setDate(QDate(value.year, value.month, value.day))
        else:
            self._number.put(day_number(value))

    def text(self) -> str:
        return (self._date if is_dated(self._day) else self._number).text()

    def setAccessibleName(self, name: str) -> None:
        super().setAccessibleName(name)
        self._date.setAccessibleName(name)
        self._number.setAccessibleName(name)

    def _take(self, day: date) -> None:
        self._day = day
        self.edited.emit(day)


Field = NumberField | ChoiceField | CheckField | DayField


def date_format() -> str:
    """The locale's short date, with the whole year."""
    short = QLocale().dateFormat(QLocale.FormatType.ShortFormat)
    return short if "yyyy" in short else short.replace("yy", "yyyy")


def _takes_wheel(field: QWidget, event: QWheelEvent) -> bool:
    """Scrolling the column past a field must not change the field."""
    event.setAccepted(field.hasFocus())
    return field.hasFocus()
