// Where the words stand within a panel of a narrow chart. Places and lengths are in pixels.

const TYPE = 14;
const NAME_TYPE = 13; // of a label that has a second line
const STEP = 3; // between the dots that stand for a line
const CLEAR = 3; // between a text and a dot
const ROOMY = 14; // from other lines, past which a label's place gets no better
const CANDIDATES = 30; // places along a line at which its label is tried
const MOST_LABELS = 24;
const FAINT = 0.5; // a text may cross a line of less opacity
const SIDES = { top: -1, middle: 0, bottom: 1, left: -1, center: 0, right: 1 };
const AROUND = [-1, 1, 0]
  .flatMap((dy) => [0, -1, 1].map((dx) => [dx, dy]))
  .filter(([x, y]) => x || y);

/** Returns the annotations, and the traces that they name. Every note is written, and a line's
 * label wherever it touches no line and no text. */
export function writeInPanel(panel, wrap) {
  const dots = new Map(panel.traces.map((trace) => [trace, dotsOf(trace, panel)]));
  const inkNear = indexed([...dots.values()].flat());
  const written = [];
  for (const trace of panel.traces.filter(({ text }) => text)) {
    for (const [k, point] of pointsOf(trace, panel).entries()) {
      if (!trace.text[k] || !holds(panel.box, point)) continue;
      written.push(placeNote(trace, trace.text[k], point, { ...panel, inkNear, written }, wrap));
    }
  }
  const wanting = panel.traces.filter(({ meta }) => meta.label);
  const named = [];
  for (const trace of wanting.length > MOST_LABELS ? [] : wanting) {
    const place = placeLabel(trace, dots.get(trace), { ...panel, inkNear, written }, wrap);
    if (!place) continue;
    written.push(place);
    named.push(trace);
  }
  return { texts: written.map((place) => annotation(place, panel)), named };
}

/** The best place near the point: off other texts, then off the lines, then on the side it asks. */
function placeNote(trace, text, point, { box, inkNear, written }, wrap) {
  const [dy, dx] = trace.textposition.split(" ").map((word) => SIDES[word]);
  const gap = (trace.marker?.size ?? 0) / 2 + CLEAR;
  const places = [];
  for (const [narrowing, words] of shapes(text, TYPE, box, wrap).entries()) {
    for (const side of [[dx, dy], ...AROUND]) {
      for (const further of [0, 1, 2, 3]) {
        const place = movedInto(box, beside(point, side, gap + further * TYPE, words));
        const covered = inkNear(place, CLEAR).length;
        const clashes = written.filter((other) => overlap(place, other)).length;
        const turned = side[0] !== dx || side[1] !== dy;
        const cost = 1e4 * clashes + 3 * covered + distance(place, point) / 2 + narrowing + turned;
        places.push({ ...place, cost });
      }
    }
  }
  return { ...cheapest(places), colour: trace.meta.colour };
}

/** The free place beside the line that has most room from other lines, if any has. */
function placeLabel({ meta: { label, colour } }, dots, { box, inkNear, written }, wrap) {
  // What has no label, such as a run along a curve, belongs to the line of its colour.
  const isOther = ({ of }) => (of.label ? of.label !== label : of.colour !== colour);
  const stride = Math.ceil(dots.length / CANDIDATES);
  const places = [];
  const size = label.includes("<br>") ? NAME_TYPE : TYPE;
  for (const [narrowing, words] of shapes(label, size, box, wrap).entries()) {
    for (let k = 0; k < dots.length; k += stride) {
      for (const side of AROUND) {
        const place = beside(dots[k], side, 2 * CLEAR, words);
        const isInside = holds(box, corner(place, -1)) && holds(box, corner(place, 1));
        if (!isInside || written.some((other) => overlap(place, other))) continue;
        if (inkNear(place, CLEAR).length) continue;
        const others = inkNear(place, ROOMY).filter(isOther);
        const room = others.reduce((least, dot) => Math.min(least, distance(place, dot)), ROOMY);
        if (room < distance(place, dots[k]) + CLEAR) continue; // it would seem to name another line
        places.push({
          ...place,
          colour,
          cost: 2 * narrowing + Math.abs(k / dots.length - 0.6) - room,
        });
      }
    }
  }
  return cheapest(places);
}

/** The text on as few lines as fit the panel, and on more, where that breaks no word. */
function shapes(text, size, { left, right }, wrap) {
  const words = (one) => one.replaceAll("<br>", " ").trim();
  const all = [1, 0.7, 0.45].map((share) => wrap(text, size, share * (right - left - 2 * CLEAR)));
  return all.filter(
    (one, k) => !k || (one.text !== all[k - 1].text && words(one.text) === words(text)),
  );
}

function cheapest(places) {
  return places.reduce((best, place) => (place.cost < best.cost ? place : best), places[0]);
}

/** A place is a text with its centre, its size and the point that it belongs to. */
function beside(point, [dx, dy], gap, words) {
  const away = dx && dy ? gap / Math.SQRT2 : gap;
  const x = point.x + dx * (away + words.width / 2);
  const y = point.y + dy * (away + words.height / 2);
  return { ...words, x, y, point, align: ["right", "center", "left"][dx + 1] };
}

function movedInto({ left, right, top, bottom }, place) {
  const within = (at, low, high, length) =>
    Math.max(Math.min(at, high - length / 2), low + length / 2);
  const x = within(place.x, left + CLEAR, right, place.width);
  return { ...place, x, y: within(place.y, top, bottom, place.height) };
}

function corner({ x, y, width, height }, sign) {
  return { x: x + (sign * width) / 2, y: y + (sign * height) / 2 };
}

function holds({ left, right, top, bottom }, { x, y }) {
  return left <= x && x <= right && top <= y && y <= bottom;
}

function distance(place, { x, y }) {
  const dx = Math.max(Math.abs(x - place.x) - place.width / 2, 0);
  const dy = Math.max(Math.abs(y - place.y) - place.height / 2, 0);
  return Math.sqrt(dx * dx + dy * dy);
}

function overlap(a, b) {
  const across = Math.abs(a.x - b.x) < (a.width + b.width) / 2 + CLEAR;
  return across && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 1;
}

/** Returns a function that finds the dots near a place, without looking at them all. */
function indexed(dots) {
  const cell = (at) => Math.max(Math.floor(at / ROOMY), 0);
  const grid = [];
  for (const dot of dots) {
    grid[cell(dot.x)] ??= [];
    grid[cell(dot.x)][cell(dot.y)] ??= [];
    grid[cell(dot.x)][cell(dot.y)].push(dot);
  }
  return (place, reach) => {
    const [from, to] = [corner(place, -1), corner(place, 1)];
    const near = [];
    for (let i = cell(from.x - reach); i <= cell(to.x + reach); i++) {
      for (let j = cell(from.y - reach); j <= cell(to.y + reach); j++) {
        for (const dot of grid[i]?.[j] ?? []) if (distance(place, dot) < reach) near.push(dot);
      }
    }
    return near;
  };
}

/** Dots that cover what the trace draws within the panel, in its own order. */
function dotsOf(trace, panel) {
  if (trace.text || trace.fill || trace.opacity < FAINT) return [];
  const points = pointsOf(trace, panel);
  const ends = trace.error_y ? errorEnds(trace, panel) : [];
  const dots = new Map();
  function add(x, y) {
    const cell = Math.round(x / STEP) * 1e4 + Math.round(y / STEP);
    if (holds(panel.box, { x, y }) && !dots.has(cell)) dots.set(cell, { x, y, of: trace.meta });
  }
  function join(from, to) {
    const steps = Math.min(Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / STEP), 1e3);
    for (let k = 0; k < steps; k++) {
      add(from.x + ((to.x - from.x) * k) / steps, from.y + ((to.y - from.y) * k) / steps);
    }
  }
  const radius = (trace.marker?.size ?? 0) / 2;
  for (const [k, point] of points.entries()) {
    if (k && trace.line) join(points[k - 1], point);
    if (trace.error_y) join(ends[0][k], ends[1][k]);
    if (trace.type === "bar") join(point, { x: point.x, y: panel.box.bottom });
    for (const [dx, dy] of radius ? AROUND : [[0, 0]])
      add(point.x + dx * radius, point.y + dy * radius);
  }
  return [...dots.values()];
}

function errorEnds(trace, panel) {
  const [up, down] = [trace.error_y.array, trace.error_y.arrayminus].map(unpacked);
  const ys = unpacked(trace.y);
  const ends = [ys.map((y, k) => y + up[k]), ys.map((y, k) => y - down[k])];
  return ends.map((heights) => pointsOf(trace, panel, heights));
}

function pointsOf(trace, { xaxis, yaxis, box }, heights = unpacked(trace.y)) {
  const ys = shares(heights, yaxis);
  return shares(unpacked(trace.x), xaxis).map((share, k) => ({
    x: box.left + share * (box.right - box.left),
    y: box.bottom - ys[k] * (box.bottom - box.top),
  }));
}

/** Undoes `_packed` in plotly_renderer.py. */
function unpacked({ bdata }) {
  return new Float64Array(Uint8Array.from(atob(bdata), (letter) => letter.charCodeAt(0)).buffer);
}

/** How far along the axis each number lies. */
function shares(numbers, { type, range: [low, high] }) {
  const scaled = (value) => (type === "log" ? Math.log10(value) : value);
  return Array.from(numbers, (value) => (scaled(value) - low) / (high - low));
}

/** It is tied to its point, so that it follows a zoom. */
function annotation({ text, size, colour, align, point, ...centre }, { x, y, xaxis, yaxis, box }) {
  const along = ({ range: [low, high] }, share) => low + share * (high - low);
  return {
    ...{ text, font: { size, color: colour }, align, showarrow: false, borderpad: 0 },
    ...{ xref: x, yref: y, xanchor: "center", yanchor: "middle" },
    x: along(xaxis, (point.x - box.left) / (box.right - box.left)),
    y: along(yaxis, (box.bottom - point.y) / (box.bottom - box.top)),
    xshift: centre.x - point.x,
    yshift: point.y - centre.y,
  };
}
