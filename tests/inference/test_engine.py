import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from selector import select
from selector.duty.cases import facts_of, settle_cases
from selector.pipeline.deciding import fired_rules
from selector.reading.files import read_listing
from selector.screening.entries import service_of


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


def test_threads_each_get_their_own_answer():
    services = [{"flow": f"{5 * 2**n} m3/h", "head": "60 m", "viscosity": f"{3**n} cP"} for n in range(8)] * 4
    with ThreadPoolExecutor(16) as pool:
        assert list(pool.map(select, services)) == [select(service) for service in services]


def test_importing_experta_leaves_no_trace():
    code = "import collections, logging, selector.inference.rete\n"
    code += "print(hasattr(collections, 'Mapping'), logging.root.handlers)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "False []"
