"""serve and quiz."""

import random
import socket
from typing import Annotated

from typer import Option

from selector.commands import options
from selector.commands.options import say
from selector.errors import PumpSelectorError, QuantityError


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
) -> None:
    """Practise choosing pumps. Answer q to stop."""
    from selector.rules.loading import load_knowledge
    from selector.tutor.exercises import Progress, Sum, next_exercise
    from selector.tutor.marking import mark_sum, mark_type
    from selector.views.terminal import block

    base, progress = load_knowledge(knowledge), Progress(random.randrange(10_000) if seed is None else seed)
    say([f"Seed {progress.seed}. Answer q to stop."])
    try:
        while progress.round < questions:
            exercise, feedback = next_exercise(progress, base), None
            say(
                [
                    f"\n{progress.round + 1}. {exercise.story}",
                    *(f"   {name}: {value}" for name, value in exercise.given),
                ]
            )
            while isinstance(exercise, Sum) and not feedback:
                try:
                    feedback = mark_sum(exercise, _ask(f"Your answer, in {exercise.unit}: "))
                except QuantityError:
                    say([f"Give a number, in {exercise.unit} or with its own unit."])
            if not isinstance(exercise, Sum):
                feedback = mark_type(
                    exercise, _pick("Which type?", exercise.types), _pick("What decides it?", exercise.reasons), base
                )
            assert feedback is not None
            say([feedback.headline, *block("", feedback.lines, indent=3)])
            progress = progress.after(exercise.topic, feedback.credit)
    except EOFError:
        say([""])
    revise = f" To revise: {', '.join(progress.missed).replace('_', ' ')}." * bool(progress.missed)
    say([f"\nScore: {progress.score:g} of {progress.round}.{revise}"])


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
