import http.server
import multiprocessing
import re
import threading
from dataclasses import replace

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


UNLIKE = {
    "reflux": (
        {"fluid": "LPG", "flow": "120 m3/h", "head": "140 m", "npsha": "3.2 m", "standard": "api"},
        ("arrangement 2", "NPSH", "From 'LPG'"),
    ),
    "slurry": (
        {"service": "Tailings slurry", "flow": "400 m3/h", "head": "35 m", "solids": "25 vol%"},
        ("NPSHa is not known", "20 °C is assumed"),
    ),
    "metering": (
        {"service": "Sodium hypochlorite dosing", "flow": "40 L/h", "differential_pressure": "6 bar"},
        ("relief valve", "Set it at 7 barg"),
    ),
    "borehole": ({"service": "Borehole water", "flow": "60 m3/h", "head": "120 m"}, ("From 'borehole'",)),
    "gear": ({"flow": "20 m3/h", "differential_pressure": "8 bar", "viscosity": "3000 cP"}, ("relief valve",)),
}


def one(service):
    return listing_of([service], Source("a.yaml"))


def text_of(html):
    return " ".join(re.sub(r"<[^>]+>", " ", html[html.index("<body>") :]).split())


@pytest.mark.parametrize("name", ["feed-pump.yaml", "hot-residue.yaml", "cooling-water.yaml"])
def test_three_or_four_pages_with_every_part(name, base, examples, tmp_path, pdf_pages):
    head, html = report(read_listing(examples / name), base)
    pages = pdf_pages(write_document(tmp_path / "report", html))
    assert 3 <= len(pages) <= 4
    assert all(head.id in page for page in pages)
    assert all(part in pages[0] for part in ("Project", "Revision", "Why", "Check before signing", "Approved"))
    parts = ("on its system", "ranges", "The alternatives", "types lost", "Specification", "Calculations", "Sources")
    assert all(part in " ".join(pages[1:]) for part in parts)


@pytest.mark.parametrize(("service", "cautions"), UNLIKE.values(), ids=UNLIKE)
def test_page_one_holds_what_a_checker_signs_for(service, cautions, base, tmp_path, pdf_pages):
    listing = one(service)
    specification = decide_entry(listing.entries[0], base).selected.specification
    html = report(listing, base)[1]
    pages = pdf_pages(write_document(tmp_path / "report", html))
    first = " ".join(pages[0].split())
    assert 3 <= len(pages) <= 4
    for part in (*cautions, specification.seal.description, *specification.materials[:1], "Approved"):
        assert part in first
    assert re.findall(r"\b[a-z]+[_.][a-z_-]{3,}\b", text_of(html).replace("a.yaml", "")) == []
    assert "Cost of" not in html


def test_every_type_is_named(base):
    text = text_of(report(one(UNLIKE["gear"][0]), base)[1])
    assert [pump.name for pump in base.types.values() if pump.name not in text] == []


def test_the_system_curve_says_whether_it_is_assumed(base):
    duty = {"flow": "100 m3/h", "head": "40 m"}
    assert "System, assumed" in report(one(duty), base)[1]
    known = report(one(duty | {"static_head": "25 m"}), base)[1]
    assert "a static head of 25 m" in known
    assert "System, assumed" not in known


def test_the_project_and_revision_come_from_the_list(base, write):
    path = write("a.csv", "Tag,Project,Rev,Flow (m3/h),Head (m)\nP-1,Tank farm,B,100,40\n")
    assert "Project Tank farm Revision B" in text_of(report(read_listing(path), base)[1])


def test_a_record_without_a_specification_still_warns_of_the_relief_valve(base):
    listing = one(UNLIKE["gear"][0])
    entry, stamp = listing.entries[0], report(listing, base)[0].stamp._replace(version="1.0.0")
    decision = decide_entry(entry, base)
    earlier = replace(decision, ranking=tuple(replace(candidate, specification=None) for candidate in decision.ranking))
    html = justification_html(RecordedService(entry, earlier), base, stamp, "si")
    assert html.index("relief valve") < html.index("Approved")


def test_when_nothing_fits(base, tmp_path, pdf_pages):
    _, html = report(listing_of([{"flow": "100000 gpm", "differential_pressure": "20000 psi"}], Source("a.yaml")), base)
    pages = pdf_pages(write_document(tmp_path / "report", html))
    assert "No pump type fits" in pages[0]
    assert 2 <= len(pages) <= 4


def test_us_units_run_through_the_whole_report(base, examples):
    text = re.sub(r"<[^>]+>", " ", report(read_listing(examples / "feed-pump.yaml"), base, "us")[1])
    assert "500 gpm" in text
    assert "0.88 × 500 × 350 / 3954" in text
    assert "m³/h" not in text[: text.index("Calculations")]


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
    assert html.index("Vertical in-line") < html.index("Against it:") < html.index("Gear pump")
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


@pytest.mark.usefixtures("pdf_pages")
@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
def test_a_worker_can_render_after_its_parent_has():
    document_bytes("<p>upright</p>")
    with multiprocessing.get_context("fork").Pool(1) as pool:
        content, _ = pool.apply_async(document_bytes, ("<p style='font: italic 31pt serif'>slanted</p>",)).get(60)
    assert content.startswith(b"%PDF")
