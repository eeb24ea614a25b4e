// Algorithm 1's record, turned into frames. Nothing is decided here.
// vbw_core/figures/growth/frames.py makes the same frames of all three processes, for print.
//
// A frame has `red` and `open` for each vertex (a red vertex is boundary if `open` > 0), the
// `line` of pseudo-code, a `sentence`, the `phase`, `bars`, and what to point out.

import { greenCounts, histogram, largestDegree, layersAround, total } from "vbw/graph";
import { say, shortened, vertices } from "vbw/words";

const [START, LAYER, REJECT, STEP_BACK, , SERVE, DONE] = [0, 1, 2, 3, 4, 5, 6];
export const BUCKETS_TITLE = "Red vertices, by green neighbours";

export function greedyCode(goal) {
  return [
    "colour a first vertex x₀ red",
    "add the ball's next layer,",
    `  unless it would pass ${goal}`,
    "step back to starting radius r₀",
    `until ${goal} vertices are red:`,
    "  take a boundary vertex with fewest\n  green neighbours; colour one",
    "count the boundary: the width",
  ];
}

/** One track for each offset. All have the same red count at the same step of the growth. */
export function greedyTracks(data, neighbours, x0) {
  const layers = layersAround(neighbours, x0);
  const longest = Math.max(...data.greedy.map(({ runs }) => runs[x0].coloured.length));
  const compared = data.greedy.length > 1;
  return data.greedy.map(({ offset, runs, colour }) => ({
    name: say("withRadius", {
      name: say(compared ? "offset" : "greedy", { offset }),
      radius: runs[x0].radius,
    }),
    barTitles: [compared ? `Offset ${offset}: red, by green neighbours` : BUCKETS_TITLE],
    colour,
    frames: framesOf(data, neighbours, layers, runs[x0], longest),
  }));
}

/** To stand beside the look-ahead: the ball comes a vertex a step, so the red counts agree. */
export function vertexByVertexTrack(data, neighbours, x0) {
  const [{ runs }] = data.greedy;
  const run = runs[x0];
  const layers = layersAround(neighbours, x0);
  const red = new Uint8Array(neighbours.length);
  const ballFrames = run.ball.map((v) => {
    red[v] = 1;
    const name = shortened(data.nodes[v].label, 24);
    const sentence = say("inBall", { v: name, radius: run.radius });
    const frame = recounted(neighbours, red);
    return { ...frame, sentence, bars: [buckets(frame, largestDegree(neighbours))], pointed: [v] };
  });
  const growth = framesOf(data, neighbours, layers, run, 0).slice(-run.coloured.length - 1);
  return {
    name: say("greedy"),
    barTitles: ["The greedy's red, by green neighbours"],
    colour: data.colours.greedy,
    frames: [...ballFrames, ...growth],
  };
}

/** A finished bisection to stand beside the others. */
export function bestTrack({ best }, neighbours) {
  const frame = recounted(neighbours, best.red);
  const sentence = say("best", { ...best, width: frame.width });
  return { name: best.name, barTitles: [], frames: [{ ...frame, sentence, bars: [] }] };
}

export function recounted(neighbours, red) {
  const open = greenCounts(neighbours, red);
  const width = open.filter((count, v) => red[v] && count > 0).length;
  return { red: Uint8Array.from(red), open, width };
}

/** The red vertices by their green neighbours. */
export function buckets({ open, red }, most) {
  return histogram(open, (v) => red[v], most).map((size, j) => ({
    label: String(j),
    size,
    side: j ? "boundary" : "interior",
  }));
}

function framesOf(data, neighbours, layers, run, longest) {
  const name = (v) => shortened(data.nodes[v].label, 24);
  const degree = largestDegree(neighbours);
  const red = new Uint8Array(neighbours.length);
  const frames = [];
  let ballRadius = 0;

  function add(phase, line, sentence, extra = {}) {
    const frame = recounted(neighbours, red);
    const bars = buckets(frame, degree);
    const lowest = bars.find(({ size }, j) => j > 0 && size > 0);
    if (lowest) lowest.lit = line === STEP_BACK || line === SERVE;
    frames.push({ ...frame, ballRadius, phase, line, sentence, bars: [bars], ...extra });
  }

  function paint(layer, value) {
    for (const v of layer) red[v] = value;
  }

  const { target } = data;
  const critical = run.ballSizes.length - 1;
  const passes = run.ballSizes[critical] > target;
  for (const [r, size] of run.ballSizes.entries()) {
    const layer = layers[r];
    if (passes && r === critical) {
      add("Ball", REJECT, say("rejected", { r, size, target }), { rejected: layer });
    } else {
      paint(layer, 1);
      ballRadius = r;
      const sentence = r
        ? say("layer", { r, layer: vertices(layer.length), size, target })
        : `${say("start", { v: name(layer[0]) })} Press Play, or click another vertex to start there.`;
      add("Ball", r ? LAYER : START, sentence, { pointed: r ? [] : layer });
    }
  }
  paint(layers.slice(run.radius + 1).flat(), 0);
  ballRadius = run.radius;
  const ball = vertices(run.ballSizes[run.radius]);
  const back = say(passes ? "stepBack" : "component", { critical, radius: run.radius, ball });
  add("Ball", STEP_BACK, back);

  for (let k = run.coloured.length; k < longest; k++) {
    add("Greedy growth", SERVE, say("waits", { ball }));
  }
  for (const [k, w] of run.coloured.entries()) {
    const v = run.served[k];
    const sentence =
      v < 0
        ? say("jump", { w: name(w) })
        : servingSentence(name(v), name(w), frames.at(-1).open[v]);
    red[w] = 1;
    add("Greedy growth", SERVE, sentence, { pointed: v < 0 ? [w] : [v, w] });
  }
  add("Greedy growth", DONE, doneSentence(frames.at(-1), neighbours));
  return frames;
}

export function doneSentence({ red, width }, neighbours) {
  const green = neighbours.filter((row, v) => !red[v] && row.some((w) => red[w])).length;
  return say("done", { red: total(red), width, green });
}

function servingSentence(v, w, count) {
  return say(count === 1 ? "serveLast" : "serve", { v, w, count, left: count - 1 });
}
