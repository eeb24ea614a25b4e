"""What the tests at a phone's size share: a finger, and a check of a chart's texts."""

import time

from tests.driver import NEXT_FRAMES

PHONE = 390, 844
TOUCH = {"has_touch": True, "is_mobile": True}

# The texts of a chart that cover one another, or leave the chart
FAULTY_LABELS = """(chart) => {
  const edge = chart.getBoundingClientRect();
  const parts = [...chart.querySelectorAll(".main-svg text:not(.hoverlayer *)")]
    .filter((part) => part.checkVisibility({ visibilityProperty: true }))
    .map((part) => ({ name: part.textContent, box: part.getBoundingClientRect() }))
    .filter(({ box }) => box.width);
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  const faults = [];
  for (const [k, { name, box }] of parts.entries()) {
    const isWhole = shared(box, edge, "left", "right") > box.width - 1
      && shared(box, edge, "top", "bottom") > box.height - 1 && box.right <= innerWidth;
    if (!isWhole) faults.push(`${name} is cut off`);
    for (const other of parts.slice(0, k)) {
      const isLevel = shared(box, other.box, "top", "bottom") > 3; // more than a line's spacing
      if (isLevel && shared(box, other.box, "left", "right") > 1)
        faults.push(`${name} covers ${other.name}`);
    }
  }
  return faults;
}"""


def swipe(page, x, y, up):
    """Moves a finger up by so many pixels, as the browser hears it from a touch screen."""
    session = page.context.new_cdp_session(page)

    def touch(kind, *heights):
        points = [{"x": x, "y": height} for height in heights]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    touch("touchStart", y)
    for share in (0.3, 0.6, 1):
        touch("touchMove", y - share * up)
    touch("touchCancel")  # a finger that is lifted on the move would fling the page
    session.detach()


def comes_true(page, condition):
    """For what no single frame can tell, such as a place on the screen within the player."""
    deadline = time.monotonic() + 60
    while not (is_true := condition()) and time.monotonic() < deadline:
        page.evaluate(NEXT_FRAMES)
    return is_true


def assert_a_swipe_scrolls(page, picture):
    """It moves with the finger, whichever way the page has room, and a chart keeps its axes."""
    axes = "(plots) => plots.map(({ layout }) => [layout.xaxis.range, layout.yaxis.range])"
    plots = picture.locator(".js-plotly-plot")
    before, box = plots.evaluate_all(axes), picture.bounding_box()
    is_scrolled = page.evaluate("[...document.querySelectorAll('*')].some((it) => it.scrollTop)")
    y = min(box["y"] + box["height"], page.viewport_size["height"]) - 170  # above the x axis
    swipe(page, box["x"] + 200, y, -60 if is_scrolled else 60)
    assert comes_true(page, lambda: picture.bounding_box()["y"] != box["y"])
    assert plots.evaluate_all(axes) == before
