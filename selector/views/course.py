"""Which picture belongs to which lesson of the course."""

from collections.abc import Callable, Mapping

from selector.rules.base import KnowledgeBase
from selector.tutor.course import Lesson
from selector.units.display import Units
from selector.views import course_charts, course_drawings
from selector.views.course_charts import Picture, Values

_PICTURES: dict[str, Callable[[Lesson, Values, KnowledgeBase, Units], Picture]] = {
    "head": course_drawings.head,
    "curves": course_charts.curves,
    "npsh": course_charts.npsh,
    "specific-speed": course_drawings.specific_speed,
    "viscosity": course_charts.viscosity,
    "family": course_drawings.family,
    "seals": course_drawings.seals,
}


def picture(lesson: Lesson, steps: Mapping[str, int], base: KnowledgeBase, units: Units) -> Picture:
    """A lesson's picture with its sliders at these steps."""
    return _PICTURES[lesson.id](lesson, lesson.values(steps), base, units)
