"""Dates, and the stand-in dates of files that only number their days."""

from datetime import date, timedelta

# Bare day numbers count from here, centuries before any real case count, so that one type serves both.
DAY_ZERO = date(1000, 1, 1)
_FIRST_REAL_YEAR = 1200


def add_days(day: date, count: int) -> date:
    return day + timedelta(days=int(count))


def is_dated(day: date) -> bool:
    """Whether `day` is a calendar date rather than a bare day number."""
    return day.year >= _FIRST_REAL_YEAR


def day_number(day: date) -> int:
    return (day - DAY_ZERO).days


def day_code(day: date) -> str:
    """The spelling for files and the command line: an ISO date, or the bare day number."""
    return day.isoformat() if is_dated(day) else str(day_number(day))


def parse_day_code(code: str) -> date:
    """The inverse of `day_code`. Raises ValueError."""
    if code.isdecimal() and len(code) <= 4:
        return add_days(DAY_ZERO, int(code))
    return date.fromisoformat(code)
