"""The Learn pages: the course, the types, the glossary and the rules."""

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse

from selector.errors import PumpSelectorError
from selector.moved import moved_to
from selector.tutor.course import course, neighbours
from selector.tutor.lessons import teaching
from selector.views.course import picture
from selector.views.course_reference import heading, limits_in_words, rows_in_words, type_behind
from selector.views.glossary import glossary, passages_with_terms
from selector.web.pages import Base, ShownUnits, page

__getattr__ = moved_to("selector.web.exercise", staying=globals())  # exercise_page

router = APIRouter()
_FEW_TYPES = 5  # a rule about more types than this singles none out


@router.get("/learn")
def index(base: Base, units: ShownUnits = "si") -> HTMLResponse:
    return page("learn.html", units, base=base, lessons=course().values(), glossary=glossary().values())


@router.get("/learn/course/{name}")
def lesson_page(name: str, request: Request, base: Base, units: ShownUnits) -> HTMLResponse:
    """The query gives the step at which each slider stands, by the slider's name."""
    if name not in course():
        return page("message.html", status=404, message="There is no such lesson.")
    lesson = course()[name]
    steps = {key: slider.step_for(request.query_params.get(key)) for key, slider in lesson.sliders.items()}
    sentence, drawn = picture(lesson, steps, base, units)
    before, after = neighbours(lesson)
    return page(
        "course.html",
        units,
        lesson=lesson,
        lessons=list(course()),
        paragraphs=passages_with_terms(lesson.paragraphs),
        steps=steps,
        picture=drawn,
        sentence=sentence,
        before=before,
        after=after,
    )


@router.get("/learn/types/{name}")
def type_page(name: str, base: Base, units: ShownUnits) -> HTMLResponse:
    if name not in base.types:
        return page("message.html", status=404, message="There is no such type.")
    pump = base.types[name]
    texts = {"description": pump.description, **teaching("types").get(name, {})}
    rules = [rule for rule in base.rules.values() if name in rule.types and len(rule.types) <= _FEW_TYPES]
    return page(
        "type.html",
        units,
        pump=pump,
        family=base.families[pump.family],
        texts=dict(zip(texts, passages_with_terms(texts.values()), strict=True)),
        abilities=[text for ability, text in base.abilities.items() if ability in pump.abilities],
        limits=limits_in_words(pump),
        rules=[(rule, heading(base, rule.id)) for rule in rules],
    )


@router.get("/learn/rules/{name}")
def rule_page(name: str, base: Base, units: ShownUnits) -> HTMLResponse:
    try:
        rows = rows_in_words(base, name)
    except PumpSelectorError as error:
        return page("message.html", status=404, message=str(error))
    return page("rule.html", units, name=name, heading=heading(base, name), rows=rows, pump=type_behind(base, name))
