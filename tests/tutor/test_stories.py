"""Every story, in both systems of units: its answer holds, and no way of guessing passes."""

import math
import random
import re
from collections import Counter
from statistics import mean

import pytest

from selector.pipeline.deciding import first_choice
from selector.service.model import READERS, validate_service
from selector.tutor.amounts import spoken
from selector.tutor.exercises import exercise_from
from selector.tutor.lessons import teaching
from selector.tutor.marking import mark_type
from selector.tutor.removal import without
from selector.tutor.stories import all_stories

STORIES = {story["id"]: story for story in all_stories()}
TOPICS = teaching("exercises")["topics"]
PASS = 0.45
# The number that a reason names: its ordinary value in SI, from the duty.
ORDINARY = {
    "large_flow": ("flow_m3h", 80),
    "high_head": ("head_m", 40),
    "viscosity": ("viscosity_cst", 1),
    "density": ("density_kgm3", 1000),
    "duty_class": ("temperature_c", 20),
    "suction": ("npsha_m", 8),
    "solids": ("solids_vol_pct", 0),
    "gas": ("gas_vol_pct", 0),
}


@pytest.fixture(scope="module")
def exercises(base):
    return [
        exercise_from(story, random.Random(f"{name} {units}"), base, units)
        for name, story in STORIES.items()
        for units in ("si", "us")
    ]


def winner(exercise):
    return exercise.decision.recommended.type


def test_the_stories_cover_every_level_and_sector_and_many_types(exercises):
    assert len(STORIES) == len(all_stories()) >= 56
    assert min(Counter(story["level"] for story in STORIES.values())[level] for level in "123") >= 18
    assert {e.values.get("sector", "other") for e in exercises} == set(READERS["sector"].choices)
    assert len({winner(e) for e in exercises}) >= 22


def test_a_story_names_only_types_and_topics_that_exist(base):
    for story in STORIES.values():
        assert set(story["expect"]) <= base.types.keys()
        assert {*story["tempting"], *story.get("arguable", ())} <= base.types.keys() | TOPICS.keys()


def test_each_winner_is_suitable_and_among_the_model_labelled_types(exercises):
    assert [(e.id, winner(e)) for e in exercises if winner(e) not in STORIES[e.id]["expect"]] == []
    assert [e.id for e in exercises if e.decision.recommended.status != "suitable"] == []


def test_the_right_reason_changes_the_winner_and_no_wrong_one_does(exercises, base):
    for e in exercises:
        winners = {r: first_choice(validate_service(without(e.values, r, e.units)), base).type for r in e.reasons}
        assert [reason for reason in e.reasons if winners[reason] != winner(e)] == [STORIES[e.id]["topic"]], e.id
        assert winners[e.topic] not in e.also_right, e.id


def test_there_are_enough_options_and_no_equal_of_the_winner_among_them(exercises):
    for e in exercises:
        assert min(len(e.types), len(e.reasons)) >= 4, e.id
        assert e.types.keys() & {*e.decision.close_call, *STORIES[e.id]["expect"]} == {winner(e)}, e.id


def test_the_engine_knows_only_what_is_told_in_round_numbers_of_one_system(exercises):
    foreign = {"si": r"\d (gpm|gph|ft|psi|°F)", "us": r"\d (m³/h|L/h|m|bar|°C)\b"}
    for e in exercises:
        assert e.decision.inferred == ()
        assert not re.search(rf"[{{}}]|{foreign[e.units]}", e.story), e.story
        for name, value in e.values.items():
            if re.match(r"-?\d", value):
                assert spoken(value) in e.story
            if name in ("flow", "head", "differential_pressure", "npsha"):
                assert len(value.split()[0].replace(".", "").strip("0")) <= 2


def test_feedback_is_in_words_and_says_what_would_win_otherwise(exercises, base):
    for e in exercises:
        wrong_type = next(name for name in e.types if name != winner(e))
        feedback = mark_type(e, wrong_type, next(name for name in e.reasons if name != e.topic), base)
        said = " ".join(feedback.lines)
        assert feedback.credit <= 0.25
        assert f"the first choice would be: {e.winners[e.topic].name}" in said
        assert f"Your choice, {e.types[wrong_type]}" in said
        assert not re.search(r"[a-z]_[a-z]", said), said
        assert e.units == "si" or not re.search(r"\d (m³/h|bar|°C)", said), said


def test_end_suction_is_right_about_as_often_as_any_offered_type(exercises):
    usual = len(exercises) / sum(len(e.types) for e in exercises)
    offered = [e for e in exercises if "end_suction" in e.types]
    assert 0.7 * usual < mean(winner(e) == "end_suction" for e in offered) < 1.5 * usual


def oddness(exercise, reason):
    """How many times its ordinary value a number is, or the reverse. A share counts from 1%, a temperature in K."""
    if reason not in ORDINARY:
        return 0
    name, ordinary = ORDINARY[reason]
    shift = {"duty_class": 273, "solids": 1, "gas": 1}.get(reason, 0)
    return abs(math.log((getattr(exercise.decision.duty, name) + shift) / (ordinary + shift)))


def guessing_scores(exercises, part):
    """The share of right answers for each way of guessing. The guesser knows all the answers' statistics."""
    questions = [(e, e.types, winner(e)) if part == "type" else (e, e.reasons, e.topic) for e in exercises]
    right = Counter(answer for _, _, answer in questions)
    offered = Counter(option for _, options, _ in questions for option in options)
    preferences = {
        "commonest answer": lambda e, options, option: right[option],
        "commonest option": lambda e, options, option: offered[option],
        "rarest option": lambda e, options, option: -offered[option],
        "most often right when offered": lambda e, options, option: right[option] / offered[option],
        "longest": lambda e, options, option: len(options[option]),
        "shortest": lambda e, options, option: -len(options[option]),
    }
    for place in range(5):
        preferences[f"position {place + 1}"] = lambda e, options, option, at=place: list(options).index(option) == at
    if part == "reason":
        preferences["oddest number"] = lambda e, options, option: oddness(e, option)
    return {
        name: mean(max(options, key=lambda one: prefer(e, options, one)) == answer for e, options, answer in questions)
        for name, prefer in preferences.items()
    }


@pytest.mark.parametrize("part", ["type", "reason"])
def test_no_way_of_guessing_scores_45_percent(exercises, part):
    assert {name: score for name, score in guessing_scores(exercises, part).items() if score >= PASS} == {}
