"""assets/streamlit.css: each of its rules still finds its element, and the pages do without it."""

import re

from tests.driver import ROOT, settle

RULES = re.sub(r"/\*.*?\*/", "", (ROOT / "assets/streamlit.css").read_text("utf-8"), flags=re.S)
SELECTORS = {one for rule in re.findall(r"([^{}]+){", RULES) for one in rule.strip().split(",\n")}
DROP_THEIR_RULES = """() => {
  for (const { sheet } of document.querySelectorAll(".st-key-hidden style"))
    for (let k = sheet.cssRules.length - 1; k >= 0; k--)
      if (/data-testid|\\.st[A-Z]/.test(sheet.cssRules[k].cssText)) sheet.deleteRule(k);
}"""


def test_every_rule_finds_an_element(visit, address):
    missing = set(SELECTORS)
    for link in ("Starting_radius", "?view=graph&table=on"):
        page = visit(address + link)
        page.get_by_role("button", name="Export").first.click()
        page.wait_for_selector("code")
        missing = {selector for selector in missing if not page.locator(selector).count()}
    page = visit(address + "Paper_and_glossary")
    assert not [selector for selector in missing if not page.locator(selector).count()]


def test_other_styles_do_not_use_streamlits_names():
    sources = [*ROOT.glob("assets/**/*.css"), *ROOT.glob("assets/**/*.js")]
    private = re.compile(r"data-testid|\.st[A-Z]")
    assert [path.name for path in sources if private.search(path.read_text("utf-8"))] == [
        "streamlit.css"
    ]


def test_a_page_works_without_them(visit, address):
    page = visit(address + "Trajectories")
    top = page.locator("h1").bounding_box()["y"]
    page.evaluate(DROP_THEIR_RULES)
    page.get_by_role("slider", name="Neighbours").press("ArrowRight")
    settle(page)
    assert page.locator("h1").bounding_box()["y"] > top
    assert page.get_by_role("figure", name="d = 5").bounding_box()["width"] > 400
