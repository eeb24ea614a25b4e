from dataclasses import replace
from functools import partial

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.cards import show_cards
from pages.widgets.inputs.controls import more_settings, section, setting_controls
from pages.widgets.inputs.link import PAGES, carried, change_settings, linked_settings
from pages.widgets.jobs.targets import has_targets
from pages.widgets.outputs.figures import plot, show_caption
from pages.widgets.text import show_text
from vbw_core.figures.catalog import view_of
from vbw_core.figures.your_rule.settings import PAPERS_RULE, RuleSettings, shortest_rule
from vbw_core.rules import Rule
from vbw_core.theory.bounds.best_rule import best_rule

HEIGHT, HEIGHT_BENEATH_ROWS = 430, 385
ONE_ROW = 10  # the largest d whose cards stand in one row
OFFERED = {
    "The paper's greedy": PAPERS_RULE,
    "Fewest edges to green": Rule("edges"),
    "Most green neighbours": Rule("most"),
}


def main() -> None:
    settings = linked_settings(RuleSettings)
    shown, side = figure_and_controls()
    with side:
        setting_controls(settings)
        with st.container():
            is_ready = not settings.targets or has_targets(settings)
        show_named_rules(settings, is_ready)
        play_link(settings)
        more_settings(settings)
    with shown:
        show_rule(settings if is_ready else replace(settings, targets=False))
    with details(), section("The method", "about") as is_open:
        if is_open:
            show_text("your_rule")


def show_rule(settings: RuleSettings) -> None:
    view, is_row = view_of(settings), settings.d <= ONE_ROW
    with st.container(key="row of cards" if is_row else "rows of cards"):
        show_cards(view.parts["cards"])
    plot(view.chart, "rule", HEIGHT if is_row else HEIGHT_BENEATH_ROWS)
    show_caption(settings, view)


def show_named_rules(settings: RuleSettings, is_ready: bool) -> None:
    with st.container(key="named rules"):
        for label, rule in OFFERED.items():
            rule_button(label, rule, settings)
        with section("Show me good rules", "answers") as is_open:
            if is_open:
                rule_button("Either colour", Rule("either"), settings)
                if is_ready and (best := best_rule(settings.d, settings.fraction)):
                    rule = shortest_rule(best.rule.order(settings.d), settings.d)
                    rule_button("The best known", rule, settings)


def rule_button(label: str, rule: Rule, settings: RuleSettings) -> None:
    is_chosen = rule.order(settings.d) == settings.order
    st.button(
        label,
        key=f"rule {label}",
        icon=":material/check:" if is_chosen else None,
        width="stretch",
        on_click=partial(change_settings, RuleSettings, rule=rule),
    )


def play_link(settings: RuleSettings) -> None:
    link = carried("Growth") | {"process": "rule", "rule": settings.rule, "with_greedy": "on"}
    st.page_link(
        PAGES["Growth"], label="Watch this rule play", icon=":material/movie:", query_params=link
    )


with page("Your rule", "your_rule_lead"):
    main()
