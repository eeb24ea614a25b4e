// One step of a track's record as shapes, in pixels from the centre. scene.py does so for print.
//
// A `scene` has the record's `nodes` and `looks`, the `run`, `track`, `layout` and `step`, its
// `size`, where each vertex is `at`, and the page's `ink` and `ground`.

const LEAST_TYPE = 11;
const LEAST_RADIUS = 2.5;
const LEAST_PEN = 7; // edges are as wide as if the vertices had this radius
const LETTER = 0.46; // about its width, in type sizes

/** Pixels for a unit of the layout, for a vertex's radius, and for the least type and pen. */
export function measure({ reach, radius }, { mostStretch }, width, height, presentedType) {
  const fitting = [width / 2 / reach[0], height / 2 / reach[1]];
  const unit = Math.min(...fitting);
  const [x, y] = fitting.map((each) => Math.min(each, mostStretch * unit));
  const pixels = Math.max(radius * unit, LEAST_RADIUS);
  const pen = Math.max(pixels, LEAST_PEN) * (presentedType ? 1.4 : 1);
  return { x, y, unit, radius: pixels, pen, leastType: presentedType || LEAST_TYPE };
}

/** A small graph that is still being made shows all its edges alike. */
export const showsTree = ({ layout, looks, step }) =>
  layout.bands.length > 0 && !(step.ends && looks.drawsAll);

/** The bands' outer radii. While the graph is being made, only the ball has bands. */
const radii = ({ layout, step }) =>
  step.ends ? layout.bands.slice(0, step.ball + 1) : layout.bands;

/** The look of an edge that stands out from the backdrop, or else null. */
export function edgeLook(scene, k, hovered) {
  const { looks, layout, step, run } = scene;
  const [[u, v], redEnds] = [run.edges[k], step.edge[k]];
  if (redEnds < 0) return null;
  const inPlay = step.pointed.includes(u) + step.pointed.includes(v);
  if (inPlay === 2 && step.pointed.length === 2) return looks.lit;
  if (inPlay || u === hovered || v === hovered) return looks.edges.strong[redEnds];
  if (showsTree(scene)) return layout.inTree.has(k) ? looks.edges.tree[redEnds] : null;
  return looks.drawsAll ? looks.edges.plain[redEnds] : null;
}

/** What stays as it is for many steps: the bands and the ball. */
export function bands(scene) {
  const { looks, layout, step, track, size } = scene;
  const oval = (r) => {
    const outer = layout.bands[r] ?? 0;
    return [0, 0, outer * layout.aspect * size.x, outer * size.y];
  };
  const tint = (ovals, { colour, opacity }) => ({ ovals, fill: colour, opacity, holes: true });
  const tinted = [...radii(scene).keys()].filter((r) => (layout.bands.length - r) % 2);
  return [
    ...tinted.map((r) => tint([oval(r - 1), oval(r)], looks.band)),
    tint([oval(step.ball)], looks.ball),
    { ovals: [oval(track.startRadius)], colour: looks.ball.colour, width: 0.16 * size.pen },
  ];
}

/** The edges outside the tree, but for those that a step's `drawn` edges already have. */
export function faintEdges(scene, drawn) {
  const { looks, layout, step, run, size, at } = scene;
  const isNew = (_, k) => step.edge[k] >= 0 && !(drawn[k] >= 0) && !layout.inTree.has(k);
  const lines = run.edges.filter(isNew).map(([u, v]) => [...at[u], ...at[v]]);
  return showsTree(scene) ? [{ lines, ...looks.faint, width: looks.faint.width * size.pen }] : [];
}

/** Between the backdrop and the edges. */
export function freeEnds({ looks, step, size: { radius }, at }) {
  if (!step.ends) return [];
  const width = Math.max(radius / Math.max(step.ends, 5), 1);
  const lines = looks.vertices.map(() => []);
  for (const [v, [x, y]] of at.entries()) {
    for (let k = 0; k < step.count[v]; k++) {
      const angle = Math.atan2(y, x) + (2 * Math.PI * (k + 0.5)) / step.ends;
      const reach = looks.sizes.freeEnd * radius;
      lines[step.look[v]].push([x, y, x + reach * Math.cos(angle), y + reach * Math.sin(angle)]);
    }
  }
  const hasTips = radius >= LEAST_PEN;
  return looks.vertices.flatMap(({ line }, k) => [
    { lines: lines[k], colour: line, width },
    { ovals: hasTips ? lines[k].map(([, , x, y]) => [x, y, 1.5 * width]) : [], fill: line },
  ]);
}

/** The new layer `r` on its way: red runs this `share` of each edge from the layer before it. */
export function growth({ looks, layout, run, size, at }, r, share) {
  const lines = layout.tree[r].map((k) => {
    const [from, to] = run.edges[k].slice(0, 2).sort((u, v) => run.distances[u] - run.distances[v]);
    return [...at[from], ...at[from].map((start, i) => start + share * (at[to][i] - start))];
  });
  return [{ lines, colour: looks.ball.colour, width: looks.lit.width * size.pen }];
}

/** Over the vertices. */
export function foreground(scene) {
  return [...labels(scene), ...halos(scene), ...dots(scene), ...names(scene)];
}

/** A label that would touch the one before is left out. */
function* labels(scene) {
  const { looks, layout, size, ink, redInk } = scene;
  const type = Math.max(looks.bandType * size.unit, size.leastType);
  let written = [Infinity, 0];
  for (const { forms, band, isRed, at, room } of layout.labels) {
    const [x, y] = [at[0] * size.x, at[1] * size.y];
    if (band && band >= radii(scene).length) continue;
    if (Math.hypot(x - written[0], y - written[1]) < type) continue;
    written = [x, y];
    const fits = (lines) =>
      lines.length <= Math.max((room[1] * size.y) / type, 1) &&
      lines.every((line) => letters(line) * LETTER * type <= room[0] * size.x);
    const lines = forms.find(fits) ?? forms.at(-1);
    const look = { size: type, colour: isRed ? redInk : ink, hasScripts: true };
    for (const [k, text] of lines.entries()) {
      const place = [x, y + type * (k - (lines.length - 1) / 2)];
      yield { text, at: place, weight: k ? 400 : 600, ...look };
    }
  }
}

const letters = (text) => text.replace(/[_{}]/g, "").length;

function halos({ looks, run, step, size, at, ink }) {
  const around = (some) => some.map((v) => [...at[v], looks.sizes.halo * size.radius]);
  return [
    { ovals: around([run.x0]), colour: ink, width: 1.5 },
    { ovals: around(step.pointed), colour: looks.lit.colour, width: 3 },
    { ovals: around(step.rejected), colour: looks.ball.colour, width: 2, dash: [4, 3] },
  ];
}

/** Above a boundary vertex, one for each green neighbour. */
function* dots({ looks, step, size: { radius, leastType }, at, ground, ink }) {
  if (step.ends || radius < 5) return;
  const { dot, dotsApart, dotsAbove } = looks.sizes;
  const centres = [];
  for (const [v, [x, y]] of at.entries()) {
    if (!looks.vertices[step.look[v]].dotted) continue;
    const [count, above] = [step.count[v], y - dotsAbove * radius];
    for (let k = 0; k < count && count <= looks.mostDots; k++) {
      centres.push([x + (k - (count - 1) / 2) * dotsApart * radius, above]);
    }
    if (count > looks.mostDots && 1.1 * radius >= leastType) {
      centres.push([x - 0.9 * radius, above]);
      const place = [x + 0.35 * radius, above - 0.1 * radius];
      yield { text: `×${count}`, at: place, size: 1.1 * radius, colour: ink, outline: ground };
    }
  }
  yield { ovals: centres.map((centre) => [...centre, 1.35 * dot * radius]), fill: ground };
  yield { ovals: centres.map((centre) => [...centre, dot * radius]), fill: looks.dot };
}

/** A name that does not fit its vertex stands beside it, and only while it is in play. */
function* names({ nodes, looks, step, size: { radius, leastType }, at, ink, ground }) {
  for (const [v, [x, y]] of at.entries()) {
    const [look, isPointed] = [looks.vertices[step.look[v]], step.pointed.includes(v)];
    if (!look.named && !isPointed) continue;
    const text = shortened(nodes[v].label, 10);
    const size = looks.sizes.name * radius * (text.length <= 2 ? 1 : 0.85);
    if (text.length <= 3 && size >= leastType) yield { text, at: [x, y], size, colour: look.ink };
    else if (isPointed || (nodes.length <= looks.namedUpTo && radius >= leastType)) {
      const type = Math.max(0.8 * radius, leastType, isPointed ? 14 : 0);
      const away = (isPointed ? looks.sizes.halo : 1.1) * radius + 0.6 * type;
      const isUpper = isPointed && step.pointed.some((u) => at[u][1] > y); // clear of their edge
      yield {
        text,
        at: [x, isUpper ? y - away : y + away],
        size: type,
        colour: ink,
        outline: ground,
      };
    }
  }
}

export function shortened(name, most) {
  const parts = [...name];
  return parts.length > most ? `${parts.slice(0, most - 1).join("")}…` : name;
}
