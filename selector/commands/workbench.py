"""serve and quiz."""

import random
import socket
import textwrap
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from typer import Option

from selector.commands import options
from selector.commands.options import say
from selector.errors import PumpSelectorError, QuantityError

if TYPE_CHECKING:
    from selector.tutor.exercises import Progress

_STORY_WIDTH = 79


def serve(
    port: Annotated[int, Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 8000,
    host: Annotated[
        str, Option(help="The address or name to listen on. There is no login: keep to a trusted network.")
    ] = "127.0.0.1",
    knowledge: options.Knowledge = None,
) -> None:
    """Start the workbench in the browser."""
    import uvicorn

    from selector.inference.network import network_for
    from selector.rules.loading import load_knowledge
    from selector.web.app import create_app
    from selector.web.guards import LOOPBACK

    base = load_knowledge(knowledge)
    network_for(base)
    name = f"[{host}]" if ":" in host else host
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise PumpSelectorError(f"cannot listen on {name}:{port} ({error.strerror}); try another --port") from None
    say([f"The workbench is at http://{name}:{listener.getsockname()[1]}/ (Ctrl+C stops it)."])
    config = uvicorn.Config(create_app(base, (*LOOPBACK, name)), log_level="warning", timeout_graceful_shutdown=3)
    uvicorn.Server(config).run([listener])


def quiz(
    seed: Annotated[int | None, Option(metavar="N", help="The same seed gives the same exercises.")] = None,
    questions: Annotated[int, Option(min=1, metavar="N", help="How many to ask.")] = 10,
    knowledge: options.Knowledge = None,
    level: Annotated[
        int | None, Option(min=1, max=3, metavar="N", help="1, 2 or 3; by default it rises through the round.")
    ] = None,
    units: Annotated[
        options.UnitSystem, Option("--units", case_sensitive=False, help="Units of the stories and sums.")
    ] = options.UnitSystem.si,
) -> None:
    """Practise choosing pumps. Answer q to stop."""
    from selector.rules.loading import load_knowledge
    from selector.tutor.exercises import Progress, Sum, next_exercise
    from selector.tutor.marking import mark_sum, mark_type
    from selector.views.terminal import block

    base = load_knowledge(knowledge)
    progress = Progress(random.randrange(10_000) if seed is None else seed, level=level, units=units.units)
    say(
        [
            f"Seed {progress.seed}. Answer q to stop.",
            "A fact decides if another type would win were it ordinary or absent.",
        ]
    )
    try:
        while progress.round < questions:
            exercise, feedback = next_exercise(progress, base), None
            say([f"\nExercise {progress.round + 1} of {questions}", textwrap.fill(exercise.story, _STORY_WIDTH)])
            if isinstance(exercise, Sum):
                say(f"   {name}: {value}" for name, value in exercise.given)
                while not feedback:
                    try:
                        feedback = mark_sum(exercise, _ask(f"Your answer, in {exercise.unit_in_words}: "))
                    except QuantityError:
                        say([f"Give a number, in {exercise.unit_in_words} or with its own unit."])
            else:
                type_id = _pick("Which type?", exercise.types)
                reason = _pick("Which fact decides it?", exercise.reasons)
                feedback = mark_type(exercise, type_id, reason, base)
            say([feedback.headline, *block("", feedback.lines, indent=3)])
            progress = progress.after(exercise.topic, feedback.credit, exercise.id)
    except EOFError:
        say([""])
    say(_summary_lines(progress))


def _summary_lines(progress: "Progress") -> Iterator[str]:
    from selector.tutor.summary import summarise

    summary = summarise(progress)
    yield f"\nScore: {summary.score:g} of {summary.asked}."
    if summary.misses:
        yield "What you missed:"
        for miss in summary.misses:
            decides = f" What decides: {miss.reason[0].lower()}{miss.reason[1:]}." if miss.reason else ""
            yield f"   {miss.title} (credit {miss.credit:g}).{decides}"
        yield "Lessons to read, in the workbench (pump-selector serve):"
        yield from (f"   {lesson.title}: /learn/course/{lesson.id}" for lesson in summary.lessons)
    command = f"pump-selector quiz --seed {progress.seed + 1}"
    if level := summary.next_level or progress.level:
        command += f" --level {level}"
    if progress.units == "us":
        command += " --units us"
    yield f"Next {'level' if summary.next_level else 'round'}: {command}"


def _ask(prompt: str) -> str:
    if (answer := input(prompt).strip()).lower() in ("q", "quit"):
        raise EOFError
    return answer


def _pick(question: str, choices: dict[str, str]) -> str:
    """By number or by id."""
    say([question, *(f"   {number}) {text}" for number, text in enumerate(choices.values(), 1))])
    answers = {str(number): name for number, name in enumerate(choices, 1)} | {name: name for name in choices}
    while (answer := _ask(f"1 to {len(choices)}: ")) not in answers:
        say(["Give one of the numbers, or q to stop."])
    return answers[answer]
