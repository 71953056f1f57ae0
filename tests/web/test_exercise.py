import pytest
from playwright.sync_api import expect

from selector.tutor.exercises import Progress, Sum, next_exercise

expect.set_options(timeout=60_000)


def answer_rightly(page, exercise):
    page.get_by_label(exercise.decision.recommended.name, exact=True).check()
    page.get_by_label(exercise.reasons[exercise.topic], exact=True).check()
    page.keyboard.press("Enter")


def test_a_round_runs_to_its_summary_on_a_narrow_screen(page, base):
    page.set_viewport_size({"width": 340, "height": 700})
    progress = Progress(7, level=2, units="us")
    page.goto("/learn/exercise?seed=7&level=2&units=us")
    for number in range(1, 11):
        exercise = next_exercise(progress, base)
        expect(page.locator("h1")).to_have_text(f"Exercise {number} of 10")
        expect(page.locator(".story")).to_have_text(exercise.story)
        credit = 0 if number == 8 else 1
        if isinstance(exercise, Sum):
            page.get_by_label("Your answer").fill(f"{exercise.answer * (1 if credit else 2):.3f}")
            page.keyboard.press("Enter")
        else:
            expect(page.locator("table")).to_have_count(0)
            answer_rightly(page, exercise)
        expect(page.locator("#feedback")).to_contain_text(f"Credit: {credit} of 1")
        assert page.locator("html").evaluate("root => root.scrollWidth") <= 340
        progress = progress.after(exercise.topic, credit, exercise.id)
        page.get_by_role("link", name="Next exercise" if number < 10 else "See the summary").click()
    expect(page.locator("#summary")).to_contain_text("Score: 9 of 10")
    expect(page.locator("#misses td:first-child")).to_have_count(1)
    expect(page.locator("main a[href^='/learn/course/']")).to_have_count(1)
    page.get_by_role("link", name="Go on to level 3").click()
    expect(page.locator(".story")).to_have_text(next_exercise(Progress(8, level=3, units="us"), base).story)


def test_feedback_marks_the_right_answers_and_leads_to_the_type_and_to_select(page, base):
    exercise = next_exercise(Progress(2), base)
    first = exercise.decision.recommended
    wrong_type = next(name for name in exercise.types if name != first.type)
    wrong_reason = next(name for name in exercise.reasons if name != exercise.topic)
    page.goto("/learn/exercise?seed=2")
    expect(page.locator(".right")).to_have_count(0)
    page.goto(f"/learn/exercise?seed=2&round=0&score=0&missed=&type={wrong_type}&reason={wrong_reason}")
    expect(page.locator(".right")).to_contain_text([first.name, exercise.reasons[exercise.topic]])
    expect(page.get_by_role("link", name="About this type")).to_have_attribute("href", f"/learn/types/{first.type}")
    page.get_by_role("link", name="Open this service in Select").click()
    expect(page.locator("#headline")).to_contain_text(first.name)


@pytest.mark.parametrize(
    ("query", "said"),
    [
        ("seed=9&round=10&score=6.5&missed=gas,everyday", "Exercise 11 of 20"),
        ("seed=9&round=1000000", "Which type?"),
        ("seed=7&round=3&answer=0.001", "Not quite"),
        ("seed=7&round=3&answer=much", "Check my answer"),
        ("seed=7&round=10&done=unknown:1,borehole:x", "Exercise 11 of 20"),
        ("level=3&units=us", "°F"),
    ],
)
def test_any_address_of_an_exercise_answers(page, query, said):
    page.goto(f"/learn/exercise?{query}")
    expect(page.locator("main")).to_contain_text(said)
