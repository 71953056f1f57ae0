"""The JSON of `select --json`: one service to a line, so that a long list can be streamed."""

from selector.audit.record import adapter
from selector.decision.model import Decision

OPENING, BETWEEN, CLOSING = b'{"format": 1, "services": [\n', b",\n", b"\n]}\n"


def service_json(decision: Decision) -> bytes:
    return adapter(Decision).dump_json(decision, ensure_ascii=True)


def document_json(*decisions: Decision) -> bytes:
    return OPENING + BETWEEN.join(map(service_json, decisions)) + CLOSING
