// The record of Algorithms 2 and 3, turned into frames. Here `open` counts free ends.

import { histogram, total } from "vbw/graph";
import { BUCKETS_TITLE, buckets } from "vbw/greedy";
import { counted, say, subscript, vertices } from "vbw/words";

const [START, PAIR, COLOUR, UNDO, , COMPLETE, CLOSE] = [0, 1, 2, 3, 4, 5, 6];

export function pairingCode(goal) {
  return [
    "no edges yet; colour x₀ red",
    "join each red free end at random",
    "colour the vertices reached; repeat",
    `undo the phase that passes ${goal}`,
    `until ${goal} vertices are red:`,
    "  join a red vertex with few ends;\n  colour its partner",
    "join the rest; count the boundary",
  ];
}

/** Before any edge all vertices are alike, so a run from x0 is the record with two names swapped. */
export function startedFrom(data, x0) {
  const swap = (v) => (v === 0 ? x0 : v === x0 ? 0 : v);
  const edges = data.edges.map((edge) => ({ ...edge, from: swap(edge.from), to: swap(edge.to) }));
  const nodes = data.nodes.map((node, v) => ({ ...data.nodes[swap(v)], id: v, label: node.label }));
  const red = data.pairing.red.map((_, v) => data.pairing.red[swap(v)]);
  return { ...data, nodes, edges, pairing: { ...data.pairing, red } };
}

/** The first and the past-the-last edge of the phase that is undone. */
export function undoneEdges({ pairing: { stages } }) {
  return [total(stages.slice(0, -3)), total(stages.slice(0, -2))];
}

export function pairingTrack(data, x0) {
  const { d, stages } = data.pairing;
  const n = data.nodes.length;
  let red = new Uint8Array(n);
  let open = new Uint16Array(n).fill(d);
  let exposed = 0;
  let undone = [0, 0];
  const frames = [];

  function add(phase, line, sentence, extra = {}) {
    const classes = (letter, side, isChosen) =>
      histogram(open, isChosen, d).map((size, i) => ({
        label: `${letter}${subscript(i)}`,
        size,
        side: side ?? (i ? "boundary" : "interior"),
      }));
    const bars = [classes("r", null, (v) => red[v]), classes("z", "green", (v) => !red[v])];
    const width = open.filter((count, v) => red[v] && count > 0).length;
    const state = { red: red.slice(), open: open.slice(), stubs: d, exposed, undone };
    frames.push({ ...state, phase, line, sentence, bars, width, ...extra });
  }

  function pair(phase, line) {
    const { from, to } = data.edges[exposed++];
    const green = line === COMPLETE ? "toTurning" : "toGreen";
    const partner = say(from === to ? "toItself" : red[to] ? "toRed" : green, { w: to });
    const few = open[from] <= Math.ceil(d / 2) ? "pairFew" : "pairFewest";
    const ends = counted(open[from], "free end");
    const sentence = say(line === COMPLETE ? few : "pair", { v: from, ends, partner });
    open[from]--;
    open[to]--;
    red[from] = 1;
    red[to] ||= line === COMPLETE;
    add(phase, line, sentence, { pointed: [from, to] });
  }

  red[x0] = 1;
  add("Phase 1", START, `${say("freeEnds", { d, v: x0 })} Press Play.`);
  for (const [k, count] of stages.slice(0, -2).entries()) {
    const phase = `Phase ${k + 1}`;
    const before = [red.slice(), open.slice()];
    for (let edge = 0; edge < count; edge++) pair(phase, PAIR);
    const reached = [...open.keys()].filter((v) => !red[v] && open[v] < d);
    const size = total(red) + reached.length;
    if (k < stages.length - 3) {
      for (const v of reached) red[v] = 1;
      add(phase, COLOUR, say("reached", { reached: vertices(reached.length), size }));
    } else {
      const sentence = say("phaseRejected", { size, target: data.target });
      add(phase, UNDO, sentence, { rejected: reached });
      [red, open] = before;
      undone = undoneEdges(data);
      add(phase, UNDO, say("undone", { ball: vertices(total(red)) }));
    }
  }
  for (let edge = 0; edge < stages.at(-2); edge++) pair("Finish", COMPLETE);

  const claimed = frames.at(-1).width;
  red = Uint8Array.from(data.pairing.red);
  const touching = new Uint16Array(n);
  for (const [k, { from, to }] of data.edges.entries()) {
    if (k < undone[0] || k >= undone[1]) {
      touching[from] += !red[to];
      touching[to] += !red[from];
    }
  }
  const width = touching.filter((count, v) => red[v] && count > 0).length;
  exposed = data.edges.length;
  const sentence = say("closed", { claimed, width });
  const titles = [BUCKETS_TITLE];
  const bars = [buckets({ open: touching, red }, d)];
  add("Finish", CLOSE, sentence, { open: touching, width, stubs: 0, bars, titles });
  const barTitles = ["rᵢ: red, i free ends", "zᵢ: green, i free ends"];
  return {
    name: say("pairing"),
    barTitles,
    colour: data.colours.boundary,
    frames,
  };
}
