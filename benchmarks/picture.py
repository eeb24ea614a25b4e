"""Take the README's picture of the real app: `python -m benchmarks.picture`."""

from tests.driver import ROOT, chromium, server, settle

if __name__ == "__main__":
    with chromium() as browser, server() as (url, _):
        page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
        page.goto(url + "Trajectories?tour=curve")
        settle(page)
        page.wait_for_timeout(1000)
        page.screenshot(path=ROOT / "docs" / "tour.png")
