// How a frame looks. The screen and the saved picture are both drawn from this.

import { shortened } from "vbw/words";

const NAMED_UP_TO = 80; // in a larger graph, only the vertices in play are named
const FREE_END = 2.1; // its reach, in vertex radii
const GAIN_TINTS = [0.04, 0.28, 0.52, 0.76, 1]; // shares of green in white

export function sideOf(frame, v) {
  if (!frame.red[v]) return "green";
  return frame.open[v] ? "boundary" : "interior";
}

export function sideLooks(colours) {
  return {
    interior: { square: false, fill: colours.interior, line: colours.interior, ink: "#ffffff" },
    boundary: { square: true, fill: colours.boundary, line: colours.boundary, ink: "#1a1a1a" },
    green: { square: false, fill: colours.green_fill, line: colours.green, ink: "#1a1a1a" },
  };
}

/** From the least gain to the largest. All are lighter than the interior, for greyscale. */
export function gainShades({ green }) {
  const channels = green.match(/\w\w/g).map((hex) => Number.parseInt(hex, 16));
  return GAIN_TINTS.map(
    (tint) => `rgb(${channels.map((value) => Math.round(255 + tint * (value - 255)))})`,
  );
}

/** Each vertex's look. Where the frame has gains, they shade the green ones. */
export function vertexLooks({ nodes, colours }, frame) {
  const looks = sideLooks(colours);
  const shaded = gainShades(colours).map((fill) => ({ ...looks.green, fill }));
  return nodes.map((_, v) => {
    if (frame.red[v] || !frame.gains) return looks[sideOf(frame, v)];
    const [least, largest] = frame.gainRange;
    const share = largest > least ? (frame.gains[v] - least) / (largest - least) : 1;
    return shaded[Math.round(share * (shaded.length - 1))];
  });
}

/** Pixels from the centre to the places ±1, and a vertex's radius, in a box of this size.
 * A name that would need type below `leastType` is written only while its vertex is in play. */
export function measure(n, width, height, leastType = 0) {
  const radius = Math.max(
    Math.min((0.19 * Math.sqrt(width * height)) / Math.sqrt(n), height / 22),
    2.5,
  );
  const margin = FREE_END * radius + 4;
  return { radius, leastType, x: Math.min(width / 2 - margin, height), y: height / 2 - margin };
}

export function edgeLook({ edges, colours, sparse }, frame, k) {
  const { from, to } = edges[k];
  const thin = sparse ? Math.min(1.7, 15 / Math.sqrt(edges.length)) : 1;
  if (frame.undone && (k >= frame.exposed || (k >= frame.undone[0] && k < frame.undone[1]))) {
    return null;
  }
  const [u, v] = frame.pointed ?? [];
  if ((from === u && to === v) || (from === v && to === u)) {
    return { colour: colours.greedy, width: 3 + thin, opacity: 1 };
  }
  if (!sparse && ![from, to].some((end) => end === u || end === v)) return null;
  const reds = frame.red[from] + frame.red[to];
  if (reds === 1) return { colour: colours.boundary, width: 1.5 * thin, opacity: 0.85 };
  if (reds) return { colour: colours.interior, width: thin, opacity: 0.55 };
  return { colour: colours.neutral, width: thin, opacity: edges.length > 100 ? 0.25 : 0.55 };
}

/** A ring around each layer. Those of the ball are tinted, more deeply towards its centre. */
function layerShapes(rings, ballRadius, size, { interior, neutral }) {
  return rings.map((ring, r) => ({
    ellipse: [0, 0, ring * size.x, ring * size.y],
    ...(r <= ballRadius
      ? { colour: interior, width: r === ballRadius ? 2 : 1, fill: interior, tint: 0.11 }
      : { colour: neutral, width: 0.6, fill: neutral, tint: 0.035 }),
  }));
}

/**
 * Shapes in pixels: `under` the vertices and `over` them. Each is an ellipse, a line or a text.
 * `at[v]` is where v is now.
 */
export function decorations({ nodes, colours, x0 }, frame, layout, at, size, ink) {
  const { radius } = size;
  const under = frame.stubs ? [] : layerShapes(layout.rings, frame.ballRadius, size, colours);
  const over = layout.headings.map(({ text, x }) => ({
    text,
    at: [x * size.x, -size.y - 0.5 * radius],
    size: Math.max(size.y / 15, 12, size.leastType),
    colour: ink,
  }));
  const halo = (v, look) =>
    over.push({ ellipse: [...at[v], 1.55 * radius, 1.55 * radius], ...look });
  halo(x0, { colour: ink, width: 1.5 });
  for (const v of frame.pointed ?? []) halo(v, { colour: colours.greedy, width: 3 });
  for (const v of frame.rejected ?? [])
    halo(v, { colour: colours.interior, width: 2, dash: [4, 3] });
  const looks = sideLooks(colours);
  for (const [v, [x, y]] of at.entries()) {
    const look = looks[sideOf(frame, v)];
    for (let k = 0; frame.stubs && k < frame.open[v]; k++) {
      const angle = Math.atan2(y, x) + (2 * Math.PI * (k + 0.5)) / frame.stubs;
      const reach = FREE_END * radius;
      const end = [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
      const width = Math.max(radius / Math.max(frame.stubs, 5), 1);
      under.push({ line: [x, y, ...end], colour: look.line, width });
      under.push({ ellipse: [...end, width, width], colour: look.line, width, fill: look.line });
    }
    const namesAll = nodes.length <= NAMED_UP_TO && 1.4 * radius >= size.leastType;
    if ((namesAll || frame.pointed?.includes(v)) && radius >= 7) {
      const text = shortened(nodes[v].label, 10);
      const fits = text.length <= 3 && 1.4 * radius >= size.leastType;
      const place = {
        at: [x, fits ? y : y + 1.7 * radius + size.leastType / 2],
        size: Math.max(radius * (fits ? 1.05 : 0.8), 9, size.leastType),
      };
      over.push({ text, ...place, colour: fits ? look.ink : ink });
    }
  }
  return { under, over };
}
