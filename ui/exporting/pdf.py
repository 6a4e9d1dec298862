"""A report as a PDF. It needs no widget, so it can be written on a model thread."""

from collections.abc import Sequence
from html import escape
from pathlib import Path

from PySide6.QtCore import QMarginsF, QRectF, Qt, QUrl
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)

from sir_desktop.progress import Progress
from sir_desktop.table import Table
from sir_desktop.text import tr
from sir_desktop.version import VERSION
from ui.exporting.pictures import open_buffer, save_buffer

_DOTS_PER_INCH = 96
_FOOTER_HEIGHT = 24


def write_pdf(
    title: str,
    sentences: Sequence[str],
    pictures: Sequence[QImage],
    tables: Sequence[Table],
    path: Path,
    progress: Progress,
) -> None:
    buffer = open_buffer()
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator(f"SIR Desktop {VERSION}")
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(16, 16, 16, 12), QPageLayout.Unit.Millimeter)
    page = QRectF(0, 0, writer.width(), writer.height() - _FOOTER_HEIGHT)

    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    document.setDefaultFont(QFont(QFont().family(), 9))
    parts = [f"<h1>{escape(title)}</h1>", *(f"<p>{escape(sentence)}</p>" for sentence in sentences)]
    for number, image in enumerate(pictures):
        document.addResource(QTextDocument.ResourceType.ImageResource.value, QUrl(f"plot{number}"), image)
        size = image.deviceIndependentSize()
        size *= min(1, (page.width() - 10) / size.width(), 0.8 * page.height() / size.height())
        parts.append(
            f'<p><img src="plot{number}" width="{size.width():.0f}" height="{size.height():.0f}"></p>'
        )
    document.setHtml("".join([*parts, *map(_html_table, tables)]))
    document.setPageSize(page.size())
    _print(document, writer, page, progress)
    save_buffer(buffer, path)


def _html_table(table: Table) -> str:
    first_row = table.rows[0] if table.rows else [""] * len(table.columns)
    sides = ["left" if isinstance(cell, str) else "right" for cell in first_row]

    def line(tag: str, texts: Sequence[str], shade: str) -> str:
        cells = (
            f'<{tag} align="{side}">{escape(text)}</{tag}>' for side, text in zip(sides, texts, strict=True)
        )
        return f'<tr bgcolor="{shade}">{"".join(cells)}</tr>'

    header = line("th", [column.title for column in table.columns], "#dde3ea")
    body = "".join(
        line("td", [column.show(cell) for column, cell in zip(table.columns, row, strict=True)], shade)
        for number, row in enumerate(table.rows)
        for shade in ["#f3f5f7" if number % 2 else "#ffffff"]
    )
    points = 9 if len(table.columns) <= 8 else 6
    return (
        f'<h3>{escape(table.title)}</h3><table width="100%" cellspacing="0" cellpadding="3" '
        f'style="font-size: {points}pt"><thead>{header}</thead>{body}</table>'
    )


def _print(document: QTextDocument, writer: QPdfWriter, page: QRectF, progress: Progress) -> None:
    """Page by page, in black whatever the theme."""
    context = QAbstractTextDocumentLayout.PaintContext()
    context.palette.setColor(QPalette.ColorRole.Text, Qt.GlobalColor.black)
    footer = QRectF(0, page.height(), page.width(), _FOOTER_HEIGHT)
    pages = document.pageCount()
    with QPainter(writer) as painter:
        painter.setFont(document.defaultFont())
        for number in range(pages):
            progress(number / pages)
            if number:
                writer.newPage()
            text = tr("SIR Desktop, page {page} of {pages}", page=number + 1, pages=pages)
            painter.drawText(footer, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom, text)
            painter.save()
            painter.setClipRect(page)
            painter.translate(0, -number * page.height())
            context.clip = page.translated(0, number * page.height())
            document.documentLayout().draw(painter, context)
            painter.restore()
