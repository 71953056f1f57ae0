"""Run the test cases that knowledge files carry."""

from collections.abc import Iterator

from selector.errors import InvalidService, suggestion
from selector.pipeline.deciding import decide, fired_rules
from selector.rules.base import KnowledgeBase
from selector.rules.schema import Case
from selector.service.model import validate_service


def failures(case: Case, base: KnowledgeBase) -> Iterator[str]:
    """Each expectation of a case that does not hold."""
    for name in (*case.first, *case.not_suitable, *case.excluded):
        if not base.members(name):
            yield f"the type or family '{name}' is not known; {suggestion(name, [*base.types, *base.families])}"
    for name in (*case.fires, *case.silent):
        if name not in base.rules and name not in base.switched_off:
            yield f"the rule '{name}' is not known; {suggestion(name, base.rules)}"
    try:
        service = validate_service(case.service)
        decision = decide(service, base)
    except InvalidService as error:
        yield f"its service is invalid: {error}"
        return
    first = decision.recommended
    if case.first and not (first and {first.type, first.family} & set(case.first)):
        yield f"expected {' or '.join(case.first)} first, but got {first.type if first else 'no fit'}"
    for candidate in decision.ranking:
        names = {candidate.type, candidate.family}
        if names & set(case.excluded) and candidate.status != "excluded":
            yield f"expected {candidate.type} to be excluded, but it is {candidate.status}"
        if names & set(case.not_suitable) and candidate.status == "suitable":
            yield f"expected {candidate.type} not to be suitable, but it is"
    fired = fired_rules(service, base)
    yield from (f"expected {name} to fire, but it did not" for name in case.fires if name not in fired)
    yield from (f"expected {name} to stay silent, but it fired" for name in case.silent if name in fired)
