import pytest

from selector import select
from selector.errors import KnowledgeError
from selector.rules.loading import load_knowledge

WATER = {"flow": "50 m3/h", "head": "40 m"}


def rule(**changes):
    parts = {
        "id": "ours.one",
        "when": "{flow: {above: 10 m3/h}}",
        "applies_to": "inline",
        "points": 20,
        "because": "Ours.",
        "reason": "Habit.",
    }
    return (
        "rules:\n  - "
        + "\n    ".join(f"{key}: {value}" for key, value in (parts | changes).items() if value is not None)
        + "\n"
    )


def test_a_new_rule_changes_the_answer_and_names_its_layer(write):
    first = select(WATER, knowledge=write("acme/a.yaml", rule()).parent).recommended
    assert first.type == "inline"
    assert [(f.layer, f.source) for f in first.findings if f.rule == "ours.one"] == [("acme", "acme: Habit.")]
    assert select(WATER).recommended.type == "end_suction"


@pytest.mark.parametrize(
    ("change", "type_id", "finding", "status"),
    [
        ("{type: end_suction, limit: flow, max: 40 m3/h", "end_suction", "limit.end_suction.flow", "conditional"),
        (
            "{type: between_bearings, limit: head, max: 30 m",
            "between_bearings",
            "limit.between_bearings.head",
            "conditional",
        ),
        ("{type: inline, preference: 30", "inline", "preference.inline", "suitable"),
        ("{rule: duty.medium-suffices, status: excluded", "end_suction", "duty.medium-suffices", "excluded"),
        ("{rule: duty.overbuilt, points: 0", "api_overhung", "duty.overbuilt", "suitable"),
        ("{threshold: single_stage_head, value: 30 m", "end_suction", "construction.overhung-head", "suitable"),
        ("{weight: good, value: 9", "end_suction", "guide.low_viscosity_stock", "suitable"),
    ],
)
def test_each_kind_of_change_shows_in_the_trace_with_its_reason(write, change, type_id, finding, status):
    folder = write("acme/a.yaml", f"changes:\n  - {change}, reason: Our experience}}").parent
    candidate = select(WATER, knowledge=folder).candidate(type_id)
    changed = next(f for f in candidate.findings if f.rule == finding)
    assert (candidate.status, changed.layer) == (status, "acme")
    assert "Our experience" in changed.source


def test_a_rule_can_be_switched_off(write):
    folder = write("acme/a.yaml", "changes: [{rule: family.centrifugal-first, enabled: no, reason: Test}]").parent
    assert select(WATER).recommended.score - select(WATER, knowledge=folder).recommended.score == 15


def test_company_conclusions_chain_into_built_in_rules(write):
    text = rule(applies_to=None, points=None, concludes="process_duty")
    assert select(WATER, knowledge=write("acme/a.yaml", text).parent).recommended.type == "api_overhung"


def test_a_new_type_is_ranked_by_its_abilities_and_can_be_sized(examples):
    choice = {"chosen_type": "disc_pump", "chosen_reason": "Trial", "fibrous": "yes"}
    decision = select(WATER | choice, knowledge=examples / "company")
    assert (len(decision.ranking), decision.selected.status) == (36, "suitable")
    assert decision.selected.sizing.efficiency < 0.5


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (rule(when="{flw: {above: 1 m3/h}}"), "ours.one: the fact 'flw' is not known; did you mean 'flow'"),
        (rule(applies_to="inlin"), "ours.one: the type, family or ability 'inlin' is not known"),
        (rule(source="'stewrt: 2.3'"), "ours.one: the source 'stewrt' is not known"),
        (rule(when="{flow: {above: 5 bar}}"), "ours.one: flow: 'bar' is a unit of pressure"),
        (rule(when="{flow: {above: 5}}"), "ours.one: flow: 5 has no unit"),
        (rule(when="{flow: {over: 5 m3/h}}"), "ours.one, when.flow.over: this key is not known"),
        (rule(id="duty.hot"), "duty.hot: a duplicate of the id in built-in/rules/02-duty-class.yaml"),
        (rule(when="{flow: {above: 9 m3/h, below: 2 m3/h}}"), "ours.one: it can never fire"),
        (rule(when="{solids: {above: 120 vol%}}"), "ours.one: it can never fire"),
        (rule(unless="{flow: {above: 5 m3/h}}"), "ours.one: it can never fire"),
        (rule(**{"except": "centrifugal"}), "ours.one: it can never fire: it applies to no type"),
        ("conclusions: {odd: Odd}\n" + rule(when="{odd: yes}"), "ours.one: it can never fire: no rule concludes 'odd'"),
        (
            rule(when="{process_duty: yes}", applies_to=None, points=None, concludes="heavy_duty"),
            "depend on each other",
        ),
        (rule(reason=None), "ours.one: give a source, or a reason"),
        (rule(points="many"), "ours.one, points"),
        ("changes: [{rule: duty.hot, enabled: no}]", "duty.hot, reason: it is missing"),
        ("changes: [{rule: no.such, enabled: no, reason: x}]", "no.such: this rule is not known"),
        ("changes: [{threshold: viscous, value: 3 m, reason: x}]", "viscous: 'm' is a unit of length"),
        ("rulez: []", "did you mean 'rules'"),
        ("- a list", "top level"),
        ("rules: [", "not valid YAML"),
        ("", "it is empty"),
    ],
)
def test_faults_name_the_file_and_the_rule(write, text, said):
    with pytest.raises(KnowledgeError) as raised:
        load_knowledge(write("acme/a.yaml", text).parent)
    assert "acme/a.yaml" in str(raised.value)
    assert said in str(raised.value)


@pytest.mark.parametrize(
    "blank", ["{flow.__class__}", "{flow[0]}", "{flow!r}", "{flow:>999999999}", "{{ 7*7 }}", "{0}"]
)
def test_a_message_cannot_reach_past_a_fact_s_name(write, blank):
    with pytest.raises(KnowledgeError, match="is not known"):
        load_knowledge(write("acme/a.yaml", rule(because=f"'At {blank}'")).parent)


def test_a_yaml_tag_runs_nothing(write, tmp_path):
    folder = write("acme/a.yaml", f"rules: !!python/object/apply:os.mkdir ['{tmp_path / 'ran'}']").parent
    with pytest.raises(KnowledgeError):
        load_knowledge(folder)
    assert not (tmp_path / "ran").exists()


def test_check_runs_the_folder_s_own_cases(command, write, examples):
    assert "2 test cases pass" in command("knowledge", "check", examples / "company").stdout
    folder = write("acme/t.yaml", "tests: [{name: Wrong, service: {flow: 50 m3/h, head: 40 m}, first: gear}]").parent
    assert (
        "acme/t.yaml, test 'Wrong': expected gear first, but got end_suction"
        in command("knowledge", "check", folder, status=1).stdout
    )


RETIRED = ["duty.medium-build-volatile", "duty.medium-build-large", "suction.nothing-stated", "suction.can-while-open"]
PROCESS = WATER | {"standard": "api"}


@pytest.mark.parametrize("name", RETIRED)
def test_a_retired_rule_can_still_be_switched_off(write, base, name):
    assert base.switched_off[name].source.startswith("retired: ")
    ours = load_knowledge(write("acme/a.yaml", f"changes: [{{rule: {name}, enabled: no, reason: Not ours}}]").parent)
    assert ours.rules.keys() == base.rules.keys()
    assert ours.switched_off[name].layer == "acme"
    assert "Not ours" in ours.switched_off[name].source


@pytest.mark.parametrize(("change", "points"), [("points: 9", 9), ("enabled: yes", 6)])
def test_a_change_brings_a_retired_rule_back_and_no_other(write, base, change, points):
    name = "suction.can-while-open"
    folder = write("acme/a.yaml", f"changes: [{{rule: {name}, {change}, reason: Our layouts}}]").parent
    assert load_knowledge(folder).rules.keys() == base.rules.keys() | {name}
    assert name not in [f.rule for f in select(PROCESS).candidate("vertical_can").findings]
    [finding] = [f for f in select(PROCESS, knowledge=folder).candidate("vertical_can").findings if f.rule == name]
    assert (finding.points, finding.layer) == (points, "acme")
    assert "Our layouts" in finding.source


def test_a_retired_rule_comes_back_for_a_company_rule_that_needs_its_conclusion(write, base):
    folder = write("acme/a.yaml", rule(when="{suction_open: yes}", applies_to="api_overhung")).parent
    assert load_knowledge(folder).rules.keys() == base.rules.keys() | {"ours.one", "suction.nothing-stated"}
    for extra, fires in (({}, True), ({"npsha": "8 m"}, False)):
        findings = select(PROCESS | extra, knowledge=folder).candidate("api_overhung").findings
        assert ("ours.one" in [f.rule for f in findings]) == fires


def test_a_retired_rule_comes_back_for_a_company_test_that_expects_it(write, base):
    name = "duty.medium-build-large"
    text = f"tests: [{{name: Large, service: {{flow: 300 m3/h, head: 50 m, standard: api}}, fires: [{name}]}}]"
    assert load_knowledge(write("acme/t.yaml", text).parent).rules.keys() == base.rules.keys() | {name}
