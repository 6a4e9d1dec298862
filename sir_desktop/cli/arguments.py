"""Flags that several commands read in the same way."""

import argparse
from dataclasses import fields
from datetime import date
from typing import Any

from sir_desktop.days import parse_day_code


def day(text: str) -> date:
    """The `type` of a DATE flag."""
    try:
        return parse_day_code(text)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"“{text}” is not a date. Write it as 2021-03-04, or as a day number for data without dates."
        ) from None


def given(arguments: argparse.Namespace, settings_class: Any) -> dict[str, Any]:
    """The flags that were given and are named like a field of `settings_class`."""
    values = {field.name: getattr(arguments, field.name, None) for field in fields(settings_class)}
    return {name: value for name, value in values.items() if value is not None}
