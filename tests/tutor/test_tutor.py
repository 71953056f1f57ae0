import math
import random
from dataclasses import replace

import pytest

from selector.rules.loading import load_knowledge
from selector.tutor.exercises import Progress, Sum, all_entries, all_topics, exercise_from, next_exercise
from selector.tutor.lessons import teaching
from selector.tutor.marking import mark_sum, mark_type
from selector.tutor.summary import lesson_of, summarise

ENTRIES, SUMS = all_entries(), teaching("exercises")["sums"]


def play(progress, base, credit):
    """A round's exercises, and the progress after them."""
    exercises = []
    for _ in range(10):
        exercises.append(exercise := next_exercise(progress, base))
        progress = progress.after(exercise.topic, credit, exercise.id)
    return exercises, progress


def test_every_type_has_its_lesson(base):
    assert teaching("types").keys() == base.types.keys()
    assert all({"works", "shines", "fails"} <= lesson.keys() for lesson in teaching("types").values())


def test_every_topic_leads_to_a_lesson_of_the_course():
    lessons = {"head", "curves", "npsh", "specific-speed", "viscosity", "family", "seals"}
    assert {lesson_of(topic).id for topic in all_topics()} == lessons


def test_credit_for_the_type_a_second_choice_and_the_reason(base):
    exercise = exercise_from(ENTRIES["solvent-transfer"], random.Random(0), base)
    answers = [("end_suction", "standard"), ("inline", "standard"), ("end_suction", "fire"), ("plunger", "fire")]
    assert [mark_type(exercise, *answer, base).credit for answer in answers] == [1, 0.75, 0.5, 0]


def test_an_equal_type_and_another_deciding_fact_are_right_although_not_offered(base):
    exercise = exercise_from(ENTRIES["concentrate-line"], random.Random(0), base)
    assert "solids" not in exercise.reasons
    assert mark_type(exercise, "piston_diaphragm", "solids", base).credit == 1
    exercise = exercise_from(ENTRIES["bottling-drains"], random.Random(0), base)
    assert [mark_type(exercise, name, "pit", base).credit for name in ("submersible", "vertical_sump")] == [1, 1]


def test_an_entry_may_list_its_service_beside_the_story(base):
    entry = {"topic": "everyday", "story": "Water.", "service": {"flow": ["40", "90", "m3/h"], "head": "30 m"}}
    exercise = exercise_from(entry, random.Random(0), base)
    assert mark_type(exercise, "end_suction", "everyday", base).credit == 1


def test_a_story_that_company_rules_leave_without_a_deciding_fact_is_passed_over(base, write):
    progress = Progress(3, missed=("space",))
    assert next_exercise(progress, base).id == "jacket-water"
    rule = (
        "rules: [{id: company.inline, when: {temperature: {above: -50 degC}, flow: {at_most: 150 m3/h}},"
        " applies_to: inline, points: 40, because: We stock them., source: 'judgement: our stock'}]"
    )
    company = load_knowledge(write("company/a.yaml", rule).parent)
    assert exercise_from(ENTRIES["jacket-water"], random.Random(0), company).topic == "everyday"
    assert next_exercise(progress, company).topic != "everyday"


def by_hand(topic, n, us):
    per_pressure = (2.31 if us else 10.2) / n.get("specific gravity", 1)
    workings = {
        "pressure": lambda: n["head"] / per_pressure,
        "power": lambda: n["flow"] * n["head"] * n["specific gravity"] / (39.6 if us else 3.67) / n["efficiency"],
        "kinematic_viscosity": lambda: n["viscosity"] / n["specific gravity"],
        "head": lambda: (
            (n["destination pressure"] - n["source pressure"]) * per_pressure
            + (n["destination level"] - n["source level"])
            + (n["suction loss"] + n["discharge loss"])
        ),
        "affinity_head": lambda: n["head"] * (n["new speed"] / n["speed"]) ** 2,
        "velocity": lambda: n["flow"] * (0.321 if us else 278) / (math.pi / 4 * n["bore"] ** 2),
        "npsha": lambda: (
            (n["source pressure"] - n["vapour pressure"]) * per_pressure + n["source level"] - n["suction loss"]
        ),
        "specific_speed": lambda: (
            n["speed"] * math.sqrt(n["flow"] / (1 if us else 3600)) / (n["head"] / n["stages"]) ** 0.75
        ),
        "affinity_power": lambda: n["shaft power"] * (n["new speed"] / n["speed"]) ** 3,
    }
    return workings[topic]()


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("entry", SUMS, ids=[entry["topic"] for entry in SUMS])
def test_the_sums_agree_with_a_calculation_by_hand(entry, units, base):
    exercise = exercise_from(entry, random.Random(1), base, units)
    numbers = {name: float(value.rstrip("%").split()[0].replace(",", "")) for name, value in exercise.given}
    answer = by_hand(entry["topic"], numbers, units == "us")
    assert [mark_sum(exercise, f"{answer * factor:.4f}").credit for factor in (1, 1.05)] == [1, 0]


def test_a_sum_may_be_answered_in_other_units(base):
    exercise = exercise_from(ENTRIES["head"], random.Random(1), base, "us")
    feedback = mark_sum(exercise, f"{exercise.answer * 0.3048:.1f} m")
    assert (feedback.credit, feedback.headline[-3:]) == (1, "ft.")


def test_a_seed_fixes_the_exercises_and_a_missed_topic_comes_back(base):
    stories = [next_exercise(Progress(seed), base).story for seed in (3, 3, 4)]
    assert stories[0] == stories[1] != stories[2]
    progress = Progress(3).after("gas", 0).after("shear", 1)
    assert next_exercise(progress, base).topic == "gas"
    assert progress.after("gas", 1).missed == ()


@pytest.mark.parametrize("credit", [0, 1])
@pytest.mark.parametrize("level", [None, 1, 2, 3])
def test_a_round_repeats_no_story_and_keeps_to_its_level(base, level, credit):
    exercises, progress = play(Progress(5, level=level), base, credit)
    stories = [exercise.id for exercise in exercises if not isinstance(exercise, Sum)]
    assert len(set(stories)) == len(stories) >= 6
    assert [isinstance(exercises[place], Sum) for place in (3, 7)] == [True, True]
    if credit:
        assert {int(ENTRIES[name]["level"]) for name in stories} == ({level} if level else {1, 2, 3})
    assert progress.ends_a_round


def test_the_summary_names_what_was_missed_and_opens_the_next_level():
    progress = Progress(1, 10, 8.5, level=1, done=(("borehole", 1), ("propane-drum", 0.5), ("power", 0)))
    summary = summarise(progress)
    assert [(miss.title, miss.reason) for miss in summary.misses] == [
        ("Propane from a low drum", "The NPSH available"),
        ("Shaft power", None),
    ]
    assert [lesson.id for lesson in summary.lessons] == ["npsh", "curves"]
    assert (summary.next_level, summarise(replace(progress, score=7.5)).next_level) == (2, None)


def test_the_quiz_in_the_terminal(command, base):
    exercise = next_exercise(Progress(7), base)
    answers = f"nonsense\n{exercise.decision.recommended.type}\n{exercise.topic}\n"
    said = command("quiz", "--seed", 7, input=answers).stdout
    assert exercise.story in " ".join(said.split())
    assert "Score: 1 of 1." in said


def test_a_round_in_the_terminal_at_a_level_and_in_us_units_ends_with_a_summary(command):
    said = command("quiz", "--seed", 7, "--level", 2, "--units", "us", input="1\n" * 20).stdout
    assert ("gpm" in said, "m³/h" in said) == (True, False)
    summary = said[said.rindex("Score:") :]
    assert " of 10.\nWhat you missed:" in summary
    assert "/learn/course/" in summary
    assert summary.endswith("pump-selector quiz --seed 8 --level 2 --units us\n")
