"""A user's own title and caption for a chart."""

from dataclasses import dataclass, replace
from typing import Any

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import verbatim
from vbw_core.errors import InputError
from vbw_core.parameters import Parameter

LEFT_OFF = "none"
# Words in a legend that the readers of someone else's paper would not know, and their meaning
EXPLAINED = {
    "paper": "“The paper” is by Díaz et al.",
    "derived in vbw": "What is “derived in vbw” is unrefereed.",
}


@dataclass(frozen=True, kw_only=True)
class Words(Parameter):
    """One paragraph of plain text. Blank text is None."""

    longest: int

    @property
    def allowed(self) -> str:
        return f"plain text of up to {self.longest} characters, or {LEFT_OFF} to leave it off"

    def check(self, value: Any) -> str | None:
        if not isinstance(value, str):
            raise self.refusal(value)
        text = " ".join(value.split())
        if len(text) > self.longest:
            raise InputError(
                f"the {self.name} has {len(text):,} characters; use at most {self.longest}."
            )
        return text or None


TITLE = Words("title", "Title", "It replaces the chart's own title.", None, longest=150)
CAPTION = Words("caption", "Caption", "It replaces the chart's own caption.", None, longest=600)


def with_titles(chart: Chart, title: str | None, caption: str | None) -> Chart:
    """The chart with this title and caption. None keeps its own, and its note always stays."""
    own = " ".join([chart.caption, *_explanations(chart)]).strip()
    return replace(chart, title=_chosen(title, chart.title), caption=_chosen(caption, own))


def _explanations(chart: Chart) -> list[str]:
    names = [mark.name for panel in chart.panels for mark in panel.marks]
    names += [guide.legend for panel in chart.panels for guide in panel.guides]
    return [EXPLAINED[words] for words in EXPLAINED if any(words in name for name in names)]


def _chosen(given: str | None, own: str) -> str:
    if given is None:
        return own
    return "" if given == LEFT_OFF else verbatim(given)
