"""Makes small PDF and Office files in memory."""

import io

from reportlab.lib.pagesizes import letter
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import SimpleDocTemplate

PROSE = (
    "The form pays a fixed amount on admission to a hospital and a further amount for each day of confinement. "
    "It is sold through employers to their employees, and at the end of 2025 it covered 1,722 people in 46 groups. "
    "We compared the totals with the general ledger and found no material difference."
)


def story_as_pdf(story, size=letter):
    def margins(canvas, document):
        canvas.setFont("Helvetica", 8)
        canvas.drawString(40, size[1] - 40, "Example Mutual, rates for 2027")
        canvas.drawRightString(size[0] - 40, 36, f"Page {document.page}")

    file = io.BytesIO()
    template = SimpleDocTemplate(file, pagesize=size, leftMargin=30, rightMargin=30)
    template.build(story, onFirstPage=margins, onLaterPages=margins)
    return file.getvalue()


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def on_canvas(*pages, **options):
    """Returns a PDF with a page for each function, which draws on the canvas."""
    file = io.BytesIO()
    canvas = Canvas(file, **{"pagesize": letter, **options})
    for draw in pages:
        draw(canvas)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def typed(text, top=700):
    """Returns a function that types lines on a page, in a typewriter's font."""

    def draw(canvas):
        canvas.setFont("Courier", 9)
        for number, line in enumerate(text.splitlines()):
            canvas.drawString(50, top - 11 * number, line)

    return draw
