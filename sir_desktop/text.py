"""Words, numbers and dates in the user's language. The window plugs Qt's translations in here."""

import numbers
import string
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from sir_desktop.days import day_number, is_dated


@dataclass(frozen=True)
class Language:
    translate: Callable[[str], str] = str
    write_date: Callable[[date], str] = date.isoformat
    decimal_mark: str = "."
    thousands_mark: str = ","


_language = Language()


def use_language(language: Language) -> None:
    global _language
    _language = language


def localise(value: Any, spec: str = "") -> str:
    """`format(value, spec)` with the language's marks; a date is written in the language's way."""
    if isinstance(value, date):
        return _language.write_date(value) if is_dated(value) else tr("day {n}", n=day_number(value))
    written = format(value, spec)
    if isinstance(value, numbers.Real):
        return written.translate({ord("."): _language.decimal_mark, ord(","): _language.thousands_mark})
    return written


class _LocalFormatter(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return localise(value, format_spec)


def tr(template: str, /, **values: Any) -> str:
    """Translate and fill in a sentence: `tr("{people:,.0f} live in {region}", people=..., region=...)`.

    `template` must be a string literal, so that the catalogue finds it, and the call must not run at
    import time, so that the language can change.
    """
    return _LocalFormatter().vformat(_language.translate(template), (), values)


def listing(names: Sequence[str], most: int = 5) -> str:
    """A list short enough for a message: "A, B, C and 12 more"."""
    shown = ", ".join(names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count:,} more", names=shown, count=len(names) - most)
