"""Several charts of one kind as one chart: laid over each other, or else side by side."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain, takewhile

import numpy as np

from vbw_core.drawing.chart import PADDING, Axis, Bars, Chart, Curve, Line, Mark, Panel, Points
from vbw_core.drawing.shades import GREY

PALE = 0.68  # the opacity of a kept curve
LOOKS = ("dash", "square"), ("dashdot", "triangle"), ("dot", "cross")  # one for each kept chart
LEAST_SHARE = 0.2  # of a shared axis: a chart that would get less has a panel of its own
ASIDE = 0.018  # of the x axis, between the intervals of two charts
MOST_ABREAST = 4  # panels
CLAUSE = re.compile(r"(?=, |: | for )")  # where a title's next part begins
NAME_PART = re.compile(r", (?=[^\W\d])")  # not the comma of "d = 3, 4"
REMARK = re.compile(r" \(([^()]*)\)$")
SENTENCE_END = re.compile(r"(?<=\.) ")


def merged(charts: Mapping[str, Chart], present: str) -> Chart:
    """One chart from those given by name, which shows the `present` one and the kept others."""
    if _can_overlay(list(charts.values())):
        rows = zip(*(chart.panels for chart in charts.values()), strict=True)
        panels = [_overlaid(dict(zip(charts, row, strict=True)), present) for row in rows]
        chart = replace(charts[present], panels=panels)
    else:
        chart = _side_by_side(charts, present)
    return replace(
        chart,
        title=joint_title([each.title for each in charts.values()]),
        caption=_joint_text({name: each.caption for name, each in charts.items()}),
        note=_joint_text({name: each.note for name, each in charts.items()}),
    )


def _joint_text(texts: Mapping[str, str]) -> str:
    """The sentences that all the charts have, and then those of each under its name."""
    split = {name: SENTENCE_END.split(text) for name, text in texts.items()}
    first, *others = split.values()
    common = [one for one in first if all(one in other for other in others)]
    own = {name: " ".join(one for one in split[name] if one not in common) for name in split}
    return " ".join([*common, *(f"For {name}: {own[name]}" for name in own if own[name])]).strip()


def joint_title(titles: Sequence[str]) -> str:
    """A title that is true of all. It lists the values that differ, or else leaves them out.

    >>> joint_title(["α for d = 4, c = 0.5", "α for d = 6, c = 0.5"])
    'α for d = 4 and 6, c = 0.5'
    """
    if len(set(titles)) == 1:
        return titles[0]
    values = [found[1] for title in titles if (found := REMARK.search(title)) and "=" in found[1]]
    remark = f" ({_listed(values)})" if len(values) == len(titles) else ""
    split = [CLAUSE.split(REMARK.sub("", title)) for title in titles]
    if len({len(clauses) for clauses in split}) > 1:
        return "".join(part for part in split[0] if all(part in other for other in split))
    return "".join(map(_listed, zip(*split, strict=True))) + remark


def _listed(clauses: Iterable[str]) -> str:
    """The words with which all the clauses begin, and then the end of each."""
    distinct = list(dict.fromkeys(clauses))
    if len(distinct) == 1:
        return distinct[0]
    columns = zip(*(clause.split(" ") for clause in distinct), strict=False)
    start = "".join(f"{words[0]} " for words in takewhile(lambda row: len(set(row)) == 1, columns))
    *others, last = (clause.removeprefix(start) for clause in distinct)
    return f"{start}{', '.join(others)} and {last}"


def _can_overlay(charts: Sequence[Chart]) -> bool:
    if len({(len(chart.panels), chart.columns) for chart in charts}) > 1:
        return False
    rows = list(zip(*(chart.panels for chart in charts), strict=True))
    if charts[0].columns > 1 and any(len({panel.title for panel in row}) > 1 for row in rows):
        return False  # small panels are known only by their titles
    return all(map(_can_share_axes, rows))


def _can_share_axes(panels: Sequence[Panel]) -> bool:
    scales = {(_scale(panel.x), _scale(panel.y)) for panel in panels}
    has_bars = any(isinstance(mark, Bars) for panel in panels for mark in panel.marks)
    if len(scales) > 1 or has_bars or panels[0].x.hidden or _recoloured(panels):
        return False
    return all(_are_comparable([panel.spans[axis] for panel in panels]) for axis in (0, 1))


def _scale(axis: Axis) -> Axis:
    return replace(axis, low=None, high=None)


def _are_comparable(spans: Sequence[tuple[float, float]], share: float = LEAST_SHARE) -> bool:
    return bool(np.ptp(spans, axis=1).min() >= share * np.ptp(spans))


def _recoloured(panels: Iterable[Panel]) -> set[str]:
    """The names of the curves whose colour is not the same in all the panels."""
    colours = defaultdict(set)
    for panel in panels:
        own = defaultdict(set)
        for curve in panel.curves:
            own[curve.name].add(curve.colour)
        for name, used in own.items():
            colours[name].add(frozenset(used))
    return {name for name, used in colours.items() if name and len(used) > 1}


def _overlaid(panels: Mapping[str, Panel], present: str) -> Panel:
    """The kept curves lie beneath the present panel, without their shading, guides and texts."""
    front = panels[present]
    owners: dict[Hashable, list[str]] = defaultdict(list)
    for name, panel in panels.items():
        for content in {_content(mark) for mark in panel.marks}:
            owners[content].append(name)

    def whose(mark: Mark) -> str:
        names = owners[_content(mark)]
        return "" if len(names) == len(panels) else "; ".join(names)

    drawn = {_content(mark) for mark in front.marks}
    explained = {curve.entry(()) for curve in front.curves}
    kept_names = [name for name in panels if name != present]
    behind: list[Mark] = []
    keys = {present: _key(present)}
    for k, name in enumerate(kept_names):
        dash, marker = LOOKS[k]
        curves = [
            curve
            for curve in panels[name].curves
            if _content(curve) not in drawn and (curve.name or isinstance(curve, Line))
        ]
        drawn |= {_content(curve) for curve in curves}
        boldest = max((curve.weight for curve in curves if isinstance(curve, Line)), default=0)
        for curve in curves:
            entry = "" if curve.entry(()) in explained else _of(curve.entry(()), whose(curve))
            pale = _stepped_aside(_pale(curve, dash, marker, boldest), front, k + 1)
            behind.append(replace(pale, name=_of(curve.name, whose(curve)), legend=entry))
        if curves:
            has_points = any(isinstance(curve, Points) for curve in curves)
            keys[name] = replace(_key(name), dash=dash, marker=marker if has_points else "")
    needs_keys = any(mark.name and not mark.legend for mark in behind)
    legend = [keys[name] for name in panels if name in keys and needs_keys]
    # Only the legend can say whose shading it is. The keys do that for the curves.
    marks = [
        _renamed(mark, whose(mark), in_legend=not isinstance(mark, Curve)) for mark in front.marks
    ]
    guides = [
        guide
        if all(guide in panel.guides for panel in panels.values())
        else replace(guide, legend=_of(guide.legend, present))
        for guide in front.guides
    ]
    return replace(
        front,
        marks=[*legend, *behind, *marks],
        x=_widest([panel.x for panel in panels.values()]),
        y=_widest([panel.y for panel in panels.values()]),
        title=joint_title([panel.title for panel in panels.values()]),
        guides=guides,
    )


def _content(mark: Mark) -> tuple[type, str, str, bytes]:
    """It is equal for two marks that would draw the same."""
    return type(mark), mark.name, mark.colour, mark.columns.tobytes()


def _key(name: str) -> Line:
    """A line that stands only in the legend, to show which dash is whose."""
    return Line("", [np.nan], [np.nan], GREY, legend=name)


def _pale(curve: Curve, dash: str, marker: str, boldest: float) -> Curve:
    curve = replace(curve, opacity=PALE * curve.opacity**0.5, label="", name_at_end=False)
    if isinstance(curve, Points):
        return replace(curve, marker=marker, size=0.85 * curve.size)
    if isinstance(curve, Line) and curve.weight > boldest / 2:  # dashes would break up a hairline
        return replace(curve, dash=dash, marker=curve.marker and marker)
    return curve


def _stepped_aside(curve: Curve, front: Panel, steps: int) -> Curve:
    """Intervals at one x would hide each other. Points that should lie on a line stay there."""
    has_lines = any(isinstance(one, Line) and one.name for one in front.curves)
    has_intervals = any(one.extent for one in front.curves)
    if not isinstance(curve, Points) or has_lines or not has_intervals or front.x.log:
        return curve
    x = curve.columns[0]
    return replace(curve, x=x + steps * ASIDE * np.ptp(front.spans[0]), true_x=x)


def _of(text: str, whose: str) -> str:
    return text and ", ".join(filter(None, [text, unnamed(whose, text)]))


def unnamed(name: str, text: str) -> str:
    """The parts of a chart's name that the text does not have already.

    >>> unnamed("d = 4, n = 1,000", "for d = 4 and n = 1,000,000")
    'n = 1,000'
    """
    parts = NAME_PART.split(name)
    return ", ".join(x for x in parts if not re.search(rf"\b{re.escape(x)}(?![.,]?\w)", text))


def _renamed(mark: Mark, whose: str, in_legend: bool) -> Mark:
    """The mark with its chart's name after its own: in the CSV, the tooltip and the margin."""
    if not mark.name:
        return mark
    legend = mark.legend
    if not (isinstance(mark, Curve) and mark.name_at_end):
        legend = _of(mark.name if legend is None else legend, whose if in_legend else "")
    return replace(mark, name=_of(mark.name, whose), legend=legend)


def _widest(axes: Sequence[Axis]) -> Axis:
    lows = [axis.low for axis in axes if axis.low is not None]
    highs = [axis.high for axis in axes if axis.high is not None]
    return replace(
        axes[0],
        low=min(lows) if len(lows) == len(axes) else None,
        high=max(highs) if len(highs) == len(axes) else None,
    )


def _side_by_side(charts: Mapping[str, Chart], present: str) -> Chart:
    """Charts with the same rows stand abreast in one grid, if they fit. Others follow in turn."""
    every = [panel for chart in charts.values() for panel in chart.panels]
    recoloured = _recoloured(every)
    names = [
        {one.name for each in chart.panels for one in each.curves} for chart in charts.values()
    ]
    common = set.intersection(*names) - recoloured
    grids = [
        _rows(
            [_own_panel(panel, name, recoloured, common) for panel in chart.panels], chart.columns
        )
        for name, chart in charts.items()
    ]
    columns = sum(chart.columns for chart in charts.values())
    are_stacks = all(chart.columns == 1 or chart.is_stacked for chart in charts.values())
    if are_stacks and columns <= MOST_ABREAST and len(set(map(len, grids))) == 1:
        rows = [list(chain(*parts)) for parts in zip(*grids, strict=True)]
        panels = [panel for row in rows for panel in _on_one_scale(row)]
        one_x = len({(panel.x, panel.spans[0]) for panel in panels}) == 1
        joint = replace(charts[present], panels=panels, columns=columns, shared_x=one_x)
        if joint.is_stacked:
            return joint
        columns = 2 if len(panels) == 4 else columns
    else:
        panels = [replace(panel, height=1.0) for grid in grids for panel in chain(*grid)]
        columns = max(2, *(chart.columns for chart in charts.values()))
    if len({panel.y.title for panel in panels}) > 1:  # a plain grid has one title for all its y
        panels = [
            replace(one, title=f"{one.title}. {one.y.title}", y=replace(one.y, title=""))
            for one in panels
        ]
    return replace(charts[present], panels=panels, columns=columns, shared_x=False)


def _rows(panels: list[Panel], columns: int) -> list[list[Panel]]:
    return [panels[k : k + columns] for k in range(0, len(panels), columns)]


def _on_one_scale(row: Sequence[Panel]) -> Sequence[Panel]:
    """Heights can then be compared at a glance, unless that would flatten a panel."""
    spans = [panel.spans[1] for panel in row]
    if any(panel.y.log or panel.y.hidden for panel in row) or not _are_comparable(spans, 1 / 3):
        return row
    ends = np.array(spans) + np.ptp(spans, axis=1)[:, None] * [1, -1] * PADDING / (1 + 2 * PADDING)
    low, high = float(ends.min()), float(ends.max())
    return [replace(panel, y=replace(panel.y, low=low, high=high)) for panel in row]


def _own_panel(panel: Panel, name: str, recoloured: set[str], common: set[str]) -> Panel:
    """Panels abreast share a legend, so an entry with two colours must say whose it is."""
    marks = []
    for mark in panel.marks:
        if isinstance(mark, Curve):
            mark = replace(mark, name_at_end=False, qualifier="" if mark.name in common else name)
        marks.append(
            _renamed(
                mark, name, in_legend=mark.name in recoloured and mark.legend in (None, mark.name)
            )
        )
    title = ". ".join(filter(None, [unnamed(name, panel.title), panel.title]))
    return replace(panel, marks=marks, title=title)
