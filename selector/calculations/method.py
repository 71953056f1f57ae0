"""What makes a formula a documented method: its notation, source and range travel with each result."""

import copy
import inspect
import math
import warnings
from collections.abc import Callable
from functools import partial, update_wrapper
from typing import Generic, ParamSpec, Self

from selector.errors import CalculationError, OutsideRangeWarning

GRAVITY = 9.80665  # m/s2
WATER_DENSITY = 1000.0  # kg/m3, the reference for specific gravity
FREEZING = 273.15  # K, of water
GPM = 3.785411784e-3 / 60
FOOT = 0.3048
INCH = 0.0254
HORSEPOWER = 745.69987
CENTISTOKES = 1e-6
BAR = 1e5
HOUR = 3600.0

_POSITIVE_KINDS = ("flow", "density", "viscosity", "speed", "efficiency", "kelvin")

Parameters = ParamSpec("Parameters")
Rows = tuple[tuple[float, float], ...]


class Result(float):
    """A calculated value that says how it was reached."""

    formula: str
    inputs: dict[str, float]
    source: str
    validity: str
    in_range: bool


class Method(Generic[Parameters]):
    """A formula with its paperwork. Calling it checks the inputs and warns outside its range.

    `formula` is written in the metric units of reports and `formula_us` in the US ones. `symbols`
    gives each parameter's symbol and kind, in order, and `result` the kind of the answer.
    """

    def __init__(
        self,
        function: Callable[Parameters, float],
        formulas: tuple[str, str],
        symbols: str,
        result: str,
        source: str,
        validity: str,
        within: Callable[..., bool] | None,
    ) -> None:
        update_wrapper(self, function)
        self.function = function
        self.title = (function.__doc__ or "").splitlines()[0].rstrip(".")
        self.formula, self.formula_us = formulas
        self.symbols = dict(pair.split(":") for pair in symbols.split())
        self.result, self.source, self.validity, self.within = result, source, validity, within
        self.__doc__ = (
            f"{inspect.cleandoc(function.__doc__ or '')}\n\n{self.formula}\n(in the units of a metric report;"
            f" the arguments and the result are SI, speeds rpm)\n\nValid: {validity}.\nSource: {source}."
        )

    def covers(self, *arguments: float) -> bool:
        """Whether these inputs are inside the method's range."""
        return self.within is None or self.within(*arguments)

    def using(self, changed_by: str, **constants: float | Rows) -> Self:
        """The same method with other values for its keyword-only constants, and with who changed them."""
        other = copy.copy(self)
        other.function = partial(self.function, **constants)  # type: ignore[arg-type]
        other.source = f"{self.source}; changed by {changed_by}" if changed_by else self.source
        return other

    def __call__(self, *args: Parameters.args, **kwargs: Parameters.kwargs) -> Result:
        bound = inspect.signature(self.function).bind(*args, **kwargs)
        bound.apply_defaults()
        inputs = {name: value for name, value in bound.arguments.items() if name not in bound.kwargs}
        for (name, value), kind in zip(inputs.items(), self.symbols.values(), strict=True):
            if not math.isfinite(value) or (kind.endswith(_POSITIVE_KINDS) and value <= 0):
                raise CalculationError(f"{self.title}: {name} is {value}; it must be a number above zero")
            if kind == "efficiency" and value > 1:
                raise CalculationError(f"{self.title}: {name} is {value}; give it as a fraction, 1 at most")
        try:
            result = Result(self.function(*args, **kwargs))
        except CalculationError:
            raise
        except (ArithmeticError, TypeError, ValueError) as error:
            raise CalculationError(f"{self.title} has no value for {inputs}; check them") from error
        result.formula, result.inputs = self.formula, inputs
        result.source, result.validity = self.source, self.validity
        result.in_range = self.covers(*bound.args)
        if not result.in_range:
            warnings.warn(f"{self.title} is used outside its range: {self.validity}", OutsideRangeWarning, stacklevel=2)
        return result


def method(
    formula: str,
    symbols: str,
    result: str,
    source: str,
    validity: str = "any liquid",
    *,
    us: str | None = None,
    within: Callable[..., bool] | None = None,
) -> Callable[[Callable[Parameters, float]], Method[Parameters]]:
    """Turn a function into a Method; the first line of its docstring is its title."""
    return lambda function: Method(function, (formula, us or formula), symbols, result, source, validity, within)


def interpolate(x: float, points: Rows) -> float:
    """Read a short table along straight lines, holding its end values."""
    x0, y0 = points[0]
    for x1, y1 in points[1:]:
        if x0 < x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        if x > x1:
            x0, y0 = x1, y1
    return y0
