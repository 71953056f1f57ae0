import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from selector import select
from selector.duty.cases import facts_of, settle_cases
from selector.inference.network import network_for
from selector.pipeline.deciding import decide, decide_with_facts, fired_rules, winning_type
from selector.reading.files import read_listing
from selector.screening.entries import service_of
from selector.service.model import validate_service


def test_the_network_fires_exactly_the_rules_whose_conditions_hold(base, data):
    """Against a plain reading of the rules, level by level, with no experta in it."""
    for entry in read_listing(data / "text-cases.csv").entries:
        service = service_of(entry)
        ledger = settle_cases(service)[0]
        facts, expected = facts_of(ledger, ledger["flow"], 1), set()
        before_sizing = [rule for rule in base.rules.values() if not rule.after_sizing]
        for rule in sorted(before_sizing, key=lambda rule: base.depths.get(rule.concludes, 99)):
            if all(test.holds(facts.get(test.fact)) for test in rule.when) and not any(
                t.holds(facts.get(t.fact)) for t in rule.unless
            ):
                expected.add(rule.id)
                facts |= {rule.concludes: True}
        assert {name for name in fired_rules(service, base) if not base.rules[name].after_sizing} == expected, entry.tag


def drawn_services(count):
    """Each stands near the one before, so that the engines often meet outcomes that they remember."""
    draw, flow, head = random.Random(1), 50.0, 60.0
    for _ in range(count):
        flow, head = min(3000, max(0.05, flow * draw.uniform(0.5, 2))), min(2500, max(3, head * draw.uniform(0.6, 1.7)))
        yield validate_service(
            {
                "flow": f"{flow:.3f} m3/h",
                "head": f"{head:.1f} m",
                "viscosity": f"{draw.choice([1, 1, 150, 3000])} cP",
                "npsha": draw.choice([None, "1 m", "6 m"]),
                "standard": draw.choice([None, "api"]),
            }
        )


def test_a_rule_on_sizing_fires_exactly_where_all_of_its_conditions_hold(base):
    fired = set()
    for service in drawn_services(60):
        case = decide_with_facts(service, base)[1].attempts[0].cases[0]
        trace = network_for(base).replay(case.duty, case.sized)
        expected = set()
        for name, sized in case.sized.items():
            facts = case.duty | dict.fromkeys(trace.concluded, True) | sized
            expected |= {
                (rule.id, name)
                for rule in base.rules.values()
                if rule.after_sizing and name in rule.types
                if all(test.holds(facts.get(test.fact)) for test in rule.when)
                if not any(test.holds(facts.get(test.fact)) for test in rule.unless)
            }
        assert trace.fired_on_sizing == expected
        fired |= {rule for rule, _ in expected}
    assert len(fired) > 10


def test_the_short_way_to_the_winner_agrees_with_the_whole_decision(base):
    firsts = [(winning_type(service, base), decide(service, base).recommended) for service in drawn_services(250)]
    assert [short for short, _ in firsts] == [first and first.type for _, first in firsts]
    assert {first.status for _, first in firsts if first} == {"suitable", "conditional"}


def test_threads_each_get_their_own_answer():
    services = [{"flow": f"{5 * 2**n} m3/h", "head": "60 m", "viscosity": f"{3**n} cP"} for n in range(8)] * 4
    with ThreadPoolExecutor(16) as pool:
        assert list(pool.map(select, services)) == [select(service) for service in services]


def test_importing_experta_leaves_no_trace():
    code = "import collections, logging, selector.inference.rete\n"
    code += "print(hasattr(collections, 'Mapping'), logging.root.handlers)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "False []"
