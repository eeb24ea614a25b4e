// The look-ahead greedy's record, turned into frames. The order is the kernel's; gains are worked
// out here only to be shown.

import { doneSentence, recounted } from "vbw/greedy";
import { gainText, say, shortened, vertices } from "vbw/words";

const [START, , COLOUR, DONE] = [0, 1, 2, 3];

export function lookAheadCode(goal) {
  return [
    "colour a first vertex x₀ red",
    `until ${goal} vertices are red:`,
    "  colour the green vertex\n  with the largest gain",
    "count the boundary: the width",
  ];
}

/** Step k has k + 1 red vertices, and a last step counts the boundary. */
export function lookAheadTrack({ lookAhead, nodes }, neighbours, x0) {
  const red = new Uint8Array(nodes.length);
  const frames = [];
  for (const w of lookAhead.runs[x0]) {
    red[w] = 1;
    const frame = recounted(neighbours, red);
    const before = frames.at(-1);
    const name = shortened(nodes[w].label, 24);
    frames.push({
      ...frame,
      ...gainsOf(frame, neighbours, lookAhead),
      phase: "Look-ahead",
      line: before ? COLOUR : START,
      sentence: before ? colouringSentence(name, w, before, frame) : startSentence(name),
      bars: [],
      pointed: [w],
      brief: Boolean(before),
    });
  }
  const last = frames.at(-1);
  frames.push({ ...last, line: DONE, sentence: doneSentence(last, neighbours), pointed: [] });
  return { name: say("lookAhead"), barTitles: [], colour: lookAhead.colour, frames };
}

/** Each vertex's gain, and the least and the largest among the green ones. */
function gainsOf({ red, open }, neighbours, { q, mostGreen }) {
  const terms = Array.from(open, (count, v) => {
    const k = count + !red[v];
    return k > mostGreen ? 0 : q ** (k - 1);
  });
  const gains = neighbours.map((row, w) => row.reduce((sum, v) => sum + terms[v], terms[w]));
  const ofGreen = gains.filter((_, v) => !red[v]);
  return { gains, gainRange: [Math.min(...ofGreen), Math.max(...ofGreen)] };
}

function startSentence(name) {
  return `${say("gainStart", { v: name })} Press Play, or click any vertex to start from it.`;
}

function colouringSentence(name, w, before, after) {
  const freed = before.width + 1 - after.width;
  const gain = gainText(before.gains[w]);
  return say(freed ? "gainFrees" : "gain", { v: name, gain, freed: vertices(freed) });
}
