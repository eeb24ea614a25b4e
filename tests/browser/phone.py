"""What the tests at a phone's size share: a finger, and a check of a chart's texts."""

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


def assert_a_swipe_scrolls(page, chart):
    """The chart moves with the finger, whichever way the page has room, and keeps its axes."""
    axes = "(plot) => [plot.layout.xaxis.range, plot.layout.yaxis.range]"
    plot = chart.locator(".js-plotly-plot")
    before, box = plot.evaluate(axes), chart.bounding_box()
    is_scrolled = chart.evaluate(
        "(part) => { while (part && !part.scrollTop) part = part.parentElement; return !!part }"
    )
    y = min(box["y"] + box["height"], page.viewport_size["height"]) - 170  # above the x axis
    swipe(page, box["x"] + 200, y, -60 if is_scrolled else 60)
    page.wait_for_function(
        "([chart, y]) => Math.abs(chart.getBoundingClientRect().y - y) > 0.5",
        arg=[chart.element_handle(), box["y"]],
    )
    assert plot.evaluate(axes) == before
