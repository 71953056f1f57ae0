"""Fill the templates, and turn a page of HTML into a PDF where that is possible."""

import contextlib
import io
import os
import re
import threading
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context

from selector.explanation.reasons import PROVISIONAL
from selector.folders import data_folder
from selector.units.display import Text, Units, figure, quantity, worded
from selector.views import facts
from selector.views.glossary import with_terms

NO_PANGO = """\
The reports are HTML, because PDF needs the Pango library and it was not found. To get PDFs:
  Linux    sudo apt install libpango-1.0-0 libpangoft2-1.0-0   (Fedora: sudo dnf install pango)
  macOS    brew install pango
  Windows  install MSYS2, then run in its shell: pacman -S mingw-w64-x86_64-pango"""
# Space between the parts of a table shows nowhere, but the renderer builds a box for it.
_IDLE_SPACE = re.compile(r"(?<=>)\s+(?=</?(?:table|thead|tr)\b|<t[dh]\b)")
_rendering = threading.Lock()


@pass_context
def _in_units(context: Any, value: Any) -> Any:
    """Whatever a template prints comes out in the document's units."""
    return worded(value, context.get("units", "si")) if isinstance(value, Text) else value


@pass_context
def _terms_linked(context: Any, text: str) -> str:
    return with_terms(_in_units(context, text))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(data_folder("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_in_units,
    )
    environment.filters |= {"shown": facts.shown, "quantity": quantity, "figure": figure}
    environment.filters |= {
        "efficiency": facts.efficiency_text,
        "driver": facts.driver_text,
        "duty_line": facts.duty_line,
        "inferred_lines": facts.inferred_lines,
        "terms": _terms_linked,
    }
    environment.globals["PROVISIONAL"] = PROVISIONAL
    return environment


def render(template: str, units: Units, **values: Any) -> str:
    return _environment().get_template(template).render(units=units, **values)


@cache
def _weasyprint() -> Any:
    try:
        # Without Pango the import prints advice of its own, which must not land among the JSON.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (ImportError, OSError):
        return None
    return weasyprint


@cache
def _fonts(_process: int) -> Any:
    """One set for each process, as Pango's own threads do not survive a fork."""
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration()


@cache
def _stylesheet() -> tuple[str, Any]:
    """The reports' style as it stands in each page, and parsed."""
    text = render("report.css", "si")
    return f"<style>{text}</style>", _weasyprint().CSS(string=text)


def document_bytes(html: str) -> tuple[bytes, str]:
    """The PDF and '.pdf'; or, without Pango, the page itself and '.html'. The renderer may fetch nothing."""
    with _rendering:
        if (weasyprint := _weasyprint()) is None:
            return html.encode(), ".html"
        style, parsed = _stylesheet()
        bare = _IDLE_SPACE.sub("", html.replace(style, ""))
        page = weasyprint.HTML(string=bare, url_fetcher=weasyprint.URLFetcher(allowed_protocols=()))
        sheets = [parsed] if style in html else []
        return page.write_pdf(stylesheets=sheets, font_config=_fonts(os.getpid())), ".pdf"


def write_document(stem: Path, html: str) -> Path:
    content, suffix = document_bytes(html)
    path = stem.with_name(stem.name + suffix)
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content)
    return path
