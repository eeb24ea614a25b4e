"""What the tests at a phone's size share: a finger, and a check of a chart's texts."""

PHONE = 390, 844
TOUCH = {"has_touch": True, "is_mobile": True}

# The texts of a chart that cover one another, leave the chart or stand under its toolbar
FAULTY_LABELS = """(chart) => {
  const edge = chart.getBoundingClientRect();
  const parts = [...chart.querySelectorAll(".main-svg text:not(.hoverlayer *), .modebar")]
    .filter((part) => part.checkVisibility({ visibilityProperty: true }))
    .map((part) => ({ name: part.textContent || part.className, box: part.getBoundingClientRect() }))
    .filter(({ box }) => box.width);
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  const faults = [];
  for (const [k, { name, box }] of parts.entries()) {
    const isWhole = shared(box, edge, "left", "right") > box.width - 1
      && shared(box, edge, "top", "bottom") > box.height - 1 && box.right <= innerWidth;
    if (!isWhole) faults.push(`${name} is cut off`);
    for (const other of parts.slice(0, k)) {
      // A line of text has some space above and beneath its letters.
      if (shared(box, other.box, "left", "right") > 1 && shared(box, other.box, "top", "bottom") > 3)
        faults.push(`${name} covers ${other.name}`);
    }
  }
  return faults;
}"""
