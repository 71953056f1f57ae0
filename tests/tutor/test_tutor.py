import random

import pytest

from selector.tutor.exercises import Progress, exercise_from, next_exercise
from selector.tutor.lessons import teaching
from selector.tutor.marking import mark_sum, mark_type

SCENARIOS, SUMS = teaching("exercises")["scenarios"], teaching("exercises")["sums"]


def test_every_type_has_its_lesson(base):
    assert teaching("types").keys() == base.types.keys()
    assert {tuple(lesson) for lesson in teaching("types").values()} == {("works", "shines", "fails")}


@pytest.mark.parametrize("scenario", SCENARIOS, ids=[scenario["story"][:30] for scenario in SCENARIOS])
def test_the_engine_s_trace_bears_out_the_reason_that_the_scenario_teaches(scenario, base):
    for seed in range(12):
        exercise = exercise_from(scenario, random.Random(seed), base)
        first = exercise.decision.recommended
        assert first.status == "suitable"
        assert mark_type(exercise, first.type, scenario["topic"], base).credit == 1
        assert (first.type in exercise.types, scenario["topic"] in exercise.reasons) == (True, True)


def test_credit_for_the_type_a_second_choice_and_the_reason(base):
    exercise = exercise_from(SCENARIOS[0], random.Random(0), base)
    answers = [("end_suction", "everyday"), ("inline", "everyday"), ("end_suction", "gas"), ("plunger", "gas")]
    assert [mark_type(exercise, *answer, base).credit for answer in answers] == [1, 0.75, 0.5, 0]


def test_the_sums_agree_with_a_calculation_by_hand(base):
    def expected(topic, n):
        metres = 10.197 / n["specific gravity"]
        if topic == "head":
            return (
                (n["destination pressure"] - n["source pressure"]) * metres
                + n["destination level"]
                - n["source level"]
                + n["suction loss"]
                + n["discharge loss"]
            )
        if topic == "npsha":
            return (n["source pressure"] - n["vapour pressure"]) * metres + n["source level"] - n["suction loss"]
        return n["flow"] * n["head"] * n["specific gravity"] / 3.67 / n["efficiency"]

    for entry in SUMS:
        exercise = exercise_from(entry, random.Random(1), base)
        answer = expected(entry["topic"], {name: float(value.rstrip("%").split()[0]) for name, value in exercise.given})
        assert [mark_sum(exercise, f"{answer * factor:.4f}").credit for factor in (1, 1.1)] == [1, 0]


def test_a_seed_fixes_the_exercises_and_a_missed_topic_comes_back(base):
    assert (
        next_exercise(Progress(3), base).given
        == next_exercise(Progress(3), base).given
        != next_exercise(Progress(4), base).given
    )
    progress = Progress(3).after("gas", 0).after("shear", 1)
    assert next_exercise(progress, base).topic == "gas"
    assert progress.after("gas", 1).missed == ()


def test_the_quiz_in_the_terminal(command, base):
    exercise = next_exercise(Progress(7), base)
    said = command(
        "quiz", "--seed", 7, input=f"nonsense\n{exercise.decision.recommended.type}\n{exercise.topic}\n"
    ).stdout
    assert exercise.story in said
    assert "Score: 1 of 1." in said
