"""The cell styles of an xlsx file, as XlsxWriter's format properties."""

import colorsys
from typing import Any
from xml.etree.ElementTree import Element

Style = dict[str, Any]

# Each name stands at the number that XlsxWriter gives it.
_BORDERS = (
    "none", "thin", "medium", "dashed", "dotted", "thick", "double", "hair", "mediumDashed", "dashDot",
    "mediumDashDot", "dashDotDot", "mediumDashDotDot", "slantDashDot",
)  # fmt: skip
_PATTERNS = (
    "none", "solid", "mediumGray", "darkGray", "lightGray", "darkHorizontal", "darkVertical", "darkDown", "darkUp",
    "darkGrid", "darkTrellis", "lightHorizontal", "lightVertical", "lightDown", "lightUp", "lightGrid",
    "lightTrellis", "gray125", "gray0625",
)  # fmt: skip
_HORIZONTAL = ("general", "left", "center", "right", "fill", "justify", "centerContinuous", "distributed")
_VERTICAL = ("", "top", "center", "bottom", "justify", "distributed")
_UNDERLINES = {"single": 1, "double": 2, "singleAccounting": 33, "doubleAccounting": 34}
_THEME = ("lt1", "dk1", "lt2", "dk2", *(f"accent{number}" for number in range(1, 7)), "hlink", "folHlink")
_PURE_COLOURS = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF"
_PALETTE = (  # ECMA-376, 18.8.27
    f"{_PURE_COLOURS} {_PURE_COLOURS} "
    "800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF "
    "000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 "
    "3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333"
).split()


def attributes(parent: Element, path: str) -> dict[str, str]:
    """Of the element at a path such as 'sheetViews/sheetView'; empty if there is none."""
    found = parent.find("/".join(f"{{*}}{step}" for step in path.split("/")))
    return {} if found is None else found.attrib


def is_on(value: str | None) -> bool:
    return value in ("1", "true")


class _Colours:
    def __init__(self, styles: Element, theme: Element | None) -> None:
        self._indexed = [entry.get("rgb", "") for entry in styles.iterfind(".//{*}rgbColor")] or _PALETTE
        slots = [] if theme is None else [theme.find(f".//{{*}}clrScheme/{{*}}{name}/*") for name in _THEME]
        self._themed = ["" if slot is None else slot.get("lastClr") or slot.get("val", "") for slot in slots]

    def of(self, colour: dict[str, str]) -> str | None:
        """None for the automatic colour."""
        code = colour.get("rgb", "")
        for key, codes in (("indexed", self._indexed), ("theme", self._themed)):
            if key in colour and int(colour[key]) < len(codes):
                code = codes[int(colour[key])]
        if len(code) < 6:
            return None
        hue, light, saturation = colorsys.rgb_to_hls(*(part / 255 for part in bytes.fromhex(code[-6:])))
        tint = float(colour.get("tint", 0))
        light += tint * (light if tint < 0 else 1 - light)
        return "#" + bytes(round(part * 255) for part in colorsys.hls_to_rgb(hue, light, saturation)).hex().upper()


def cell_styles(styles: Element, theme: Element | None) -> list[Style]:
    """In the order by which cells refer to them."""
    colours = _Colours(styles, theme)
    fonts = [_font(font, colours) for font in styles.iterfind("{*}fonts/{*}font")]
    fills = [_fill(fill, colours) for fill in styles.iterfind("{*}fills/{*}fill")]
    borders = [_border(border, colours) for border in styles.iterfind("{*}borders/{*}border")]
    codes = {entry.get("numFmtId"): entry.get("formatCode") for entry in styles.iterfind("{*}numFmts/{*}numFmt")}
    result = []
    for entry in styles.iterfind("{*}cellXfs/{*}xf"):
        number = entry.get("numFmtId", "0")
        style = {"num_format": codes.get(number) or int(number)} | _alignment(attributes(entry, "alignment"))
        for key, parts in (("fontId", fonts), ("fillId", fills), ("borderId", borders)):
            style |= parts[int(entry.get(key, 0))] if parts else {}
        result.append({key: value for key, value in style.items() if value})
    return result


def _number(names: tuple[str, ...], name: str | None) -> int:
    return names.index(name) if name in names else 0


def _font(font: Element, colours: _Colours) -> Style:
    values = {child.tag.rpartition("}")[2]: child.get("val", "1") for child in font}
    return {
        "font_name": values.get("name"),
        "font_size": float(values.get("sz", 0)),
        "font_color": colours.of(attributes(font, "color")),
        "bold": is_on(values.get("b")),
        "italic": is_on(values.get("i")),
        "font_strikeout": is_on(values.get("strike")),
        "underline": 1 if is_on(values.get("u")) else _UNDERLINES.get(values.get("u", ""), 0),
    }


def _fill(fill: Element, colours: _Colours) -> Style:
    pattern = _number(_PATTERNS, attributes(fill, "patternFill").get("patternType"))
    front, back = (colours.of(attributes(fill, f"patternFill/{name}")) for name in ("fgColor", "bgColor"))
    if pattern > 1:
        return {"pattern": pattern, "fg_color": front, "bg_color": back}
    return {"bg_color": front if pattern else colours.of(attributes(fill, "gradientFill/stop/color"))}


def _border(border: Element, colours: _Colours) -> Style:
    style: Style = {}
    for side in ("left", "right", "top", "bottom"):
        style[side] = _number(_BORDERS, attributes(border, side).get("style"))
        style[f"{side}_color"] = colours.of(attributes(border, f"{side}/color"))
    return style


def _alignment(given: dict[str, str]) -> Style:
    return {
        "text_h_align": _number(_HORIZONTAL, given.get("horizontal")),
        "text_v_align": _number(_VERTICAL, given.get("vertical")),
        "text_wrap": is_on(given.get("wrapText")),
        "shrink": is_on(given.get("shrinkToFit")),
        "indent": int(given.get("indent", 0)),
        "rotation": _rotation(int(given.get("textRotation", 0))),
    }


def _rotation(stored: int) -> int:
    """The file counts downward turns from 91, and has 255 for stacked letters; XlsxWriter has -1 to -90, and 270."""
    if stored == 255:
        return 270
    return 90 - stored if stored > 90 else stored
