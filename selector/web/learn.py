"""The Learn pages: the types, the glossary and the rules' lessons."""

from fastapi import APIRouter
from fastapi.responses import HTMLResponse

from selector.errors import PumpSelectorError
from selector.tutor.lessons import teaching
from selector.views.catalogue import entry_rows, limit_rows
from selector.web.pages import Base, ShownUnits, page

router = APIRouter()


@router.get("/learn")
def index(base: Base) -> HTMLResponse:
    return page("learn.html", base=base, glossary=teaching("glossary"))


@router.get("/learn/types/{name}")
def type_page(name: str, base: Base, units: ShownUnits) -> HTMLResponse:
    if name not in base.types:
        return page("message.html", status=404, message="There is no such type.")
    pump = base.types[name]
    rules = [rule for rule in base.rules.values() if name in rule.types and len(rule.types) < 6]
    return page(
        "type.html",
        units,
        pump=pump,
        lesson=teaching("types").get(name),
        limits=list(limit_rows(pump)),
        rules=rules,
        base=base,
    )


@router.get("/learn/rules/{name}")
def rule_page(name: str, base: Base, units: ShownUnits) -> HTMLResponse:
    try:
        return page("rule.html", units, name=name, rows=entry_rows(base, name))
    except PumpSelectorError as error:
        return page("message.html", status=404, message=str(error))
