"""Bytes to text."""

import codecs
import re

from sir_desktop.files.reading.options import FileError
from sir_desktop.text import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE_BYTES = 1_000_000
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_FOREIGN_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*")
_SYMBOL_IN_WORD = re.compile(r"[^\W\d][³¹¿¥£¯¾¼½ƒ†‡ˆ‰‹›¤¦¨¬±¶¸÷\ufffd]|[³¹£¯¥ŒŸ\ufffd][a-z]|[a-z]œ[cln]")


def decode(name: str, data: bytes, chosen: str | None) -> tuple[str, str]:
    """The text and its encoding."""
    encoding = chosen or _marked_encoding(data) or _unmarked_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise FileError(
            tr(
                "{file}, row {row}: this is not valid {encoding} text. "
                "Choose the file's encoding, or save it again as UTF-8.",
                file=name,
                row=data.count(b"\n", 0, error.start) + 1,
                encoding=encoding,
            )
        ) from None
    except (LookupError, ValueError):
        raise FileError(
            tr("“{encoding}” is not a known encoding. Try utf-8 or windows-1252.", encoding=encoding)
        ) from None
    if control := _CONTROL.search(text):
        raise FileError(
            tr(
                "{file} is damaged, or is not a table: row {row} has a control character. "
                "Save it again as CSV or as an xlsx workbook.",
                file=name,
                row=text.count("\n", 0, control.start()) + 1,
            )
        )
    return text.removeprefix("\ufeff"), encoding


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)


def _unmarked_encoding(data: bytes) -> str:
    head = data[:4000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 10:
        return "utf-16-le" if odd > even else "utf-16-be"
    if data.isascii():
        return "utf-8"
    text = data.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", "ignore")) - damaged
    if sound >= damaged:  # a code page almost never makes valid UTF-8 by chance
        return "utf-8"
    start = max(text.index("\ufffd") - 100, 0)
    return _code_page(data[start : start + _SAMPLE_BYTES])


def _code_page(sample: bytes) -> str:
    """A table has too few words for statistics alone, so the usual code pages are tried first."""
    words = b" ".join(dict.fromkeys(_FOREIGN_WORD.findall(sample)))
    letters = re.sub(rb"[^A-Za-z\xc0-\xff]", b"", words)
    if sum(byte > 127 for byte in letters) > 0.7 * len(letters):
        if _reads_as_cyrillic(words.decode("windows-1251", "replace")):
            return "windows-1251"
    else:
        for encoding in ("windows-1252", "windows-1250"):
            if not _SYMBOL_IN_WORD.search(words.decode(encoding, "replace")):
                return encoding
    from charset_normalizer import from_bytes

    best = from_bytes(words).best()
    return best.encoding if best else "windows-1252"


def _reads_as_cyrillic(text: str) -> bool:
    if re.search(r"[а-я][А-Я]{2}|\ufffd", text):
        return False
    letters = [letter for letter in text.lower() if letter.isalpha()]
    vowels = sum(letter in "аеєиіїоуыэюяё" for letter in letters)
    return len(letters) < 20 or 0.28 < vowels / len(letters) < 0.6
