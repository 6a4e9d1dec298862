"""A slider beside a number field."""

from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QSlider, QWidget

from ui.widgets.fields import NumberField
from ui.widgets.form import Form
from ui.widgets.layouts import row

_POSITIONS = 200


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # the wheel scrolls the column


class SliderField(QWidget):
    """The slider covers the usual values, and the field takes any within `limits`.

    A `power` above 1 gives the low end more of the slider's length.
    """

    edited = Signal(object)

    def __init__(
        self, usual: tuple[float, float], limits: tuple[float, float], *, decimals: int, power: int = 1
    ) -> None:
        super().__init__()
        self._low, self._width, self._power = usual[0], usual[1] - usual[0], power
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(_POSITIONS)
        self.slider.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.slider.setMinimumWidth(50)
        self.number = NumberField(*limits, decimals=decimals, step=self._width / 100)
        self.number.setFixedWidth(self.fontMetrics().horizontalAdvance("-00." + "0" * decimals) + 16)
        row(self.slider, self.number, parent=self)
        self.setFocusProxy(self.slider)
        self.slider.valueChanged.connect(self._slide)
        self.number.edited.connect(self.edited)

    def current(self) -> float:
        return self.number.current()

    def put(self, value: float) -> None:
        self.number.put(value)
        if value != self._value_at(self.slider.value()):
            share = min(max((value - self._low) / self._width, 0), 1)
            with QSignalBlocker(self.slider):
                self.slider.setValue(round(_POSITIONS * share ** (1 / self._power)))

    def text(self) -> str:
        return self.number.text()

    def setAccessibleName(self, name: str) -> None:
        super().setAccessibleName(name)
        self.slider.setAccessibleName(name)
        self.number.setAccessibleName(name)

    def add_to(self, form: Form, label: str, tip: str) -> "SliderField":
        field: Any = self
        return form.add(None, label, field, tip)

    def _value_at(self, position: int) -> float:
        value = self._low + self._width * (position / _POSITIONS) ** self._power
        return round(float(f"{value:.3g}"), self.number.decimals())

    def _slide(self, position: int) -> None:
        self.edited.emit(self._value_at(position))
