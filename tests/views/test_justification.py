import http.server
import re
import threading

import pytest

from selector.audit.record import Options, RecordedService
from selector.output.run import record_in_memory
from selector.reading.files import listing_of, read_listing
from selector.reading.model import Source
from selector.screening.entries import decide_entry
from selector.views.documents import document_bytes, write_document
from selector.views.justification import justification_html


def report(listing, base, units="si"):
    head, _ = record_in_memory(listing, base, Options(units))
    entry = listing.entries[0]
    return head, justification_html(RecordedService(entry, decide_entry(entry, base)), base, head.stamp, units)


@pytest.mark.parametrize("name", ["feed-pump.yaml", "hot-residue.yaml", "cooling-water.yaml"])
def test_three_to_five_pages_with_every_part(name, base, examples, tmp_path, pdf_pages):
    head, html = report(read_listing(examples / name), base)
    pages = pdf_pages(write_document(tmp_path / "report", html))
    assert 3 <= len(pages) <= 5
    assert all(head.id in page for page in pages)
    assert all(part in pages[0] for part in ("Service", "Why", "Cautions", "What would change it"))
    parts = (
        "Ranking",
        "Selection guide",
        "Why each other type lost",
        "Sizing",
        "Calculation for",
        "Assumptions",
        "Sources",
        "Approved",
    )
    assert all(part in " ".join(pages[1:]) for part in parts)


def test_when_nothing_fits(base, tmp_path, pdf_pages):
    _, html = report(listing_of([{"flow": "100000 gpm", "differential_pressure": "20000 psi"}], Source("a.yaml")), base)
    pages = pdf_pages(write_document(tmp_path / "report", html))
    assert "No pump type fits" in pages[0]
    assert 3 <= len(pages) <= 5


def test_us_units_run_through_the_whole_report(base, examples):
    text = re.sub(r"<[^>]+>", " ", report(read_listing(examples / "feed-pump.yaml"), base, "us")[1])
    assert "500 gpm" in text
    assert "0.88 × 500 × 350 / 3954" in text
    assert "m³/h" not in text[: text.index("Calculation for")]


def test_the_engineer_s_choice_stands_beside_the_recommendation_and_is_escaped(base):
    service = {
        "tag": "<i>P</i>",
        "flow": "20 m3/h",
        "head": "40 m",
        "viscosity": "3000 cP",
        "chosen_type": "inline",
        "chosen_reason": "<img src=x>",
    }
    html = report(listing_of([service], Source("a.yaml")), base)[1]
    assert html.index("Vertical in-line") < html.index("viscosity.centrifugal-never") < html.index("Gear pump")
    assert "&lt;img src=x&gt;" in html
    assert "<img" not in html
    assert "<i>" not in html


@pytest.mark.usefixtures("pdf_pages")
def test_the_renderer_fetches_nothing():
    asked = []

    class Witness(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Witness) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        document_bytes(f'<img src="http://127.0.0.1:{server.server_port}/a.png">')
        server.shutdown()
    assert asked == []
