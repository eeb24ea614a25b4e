// A step as a vector picture, on a white ground, with its key and its sentence.

import { svgElement } from "vbw/dom";
import {
  decorations,
  edgeLook,
  gainShades,
  measure,
  sideLooks,
  sideOf,
  vertexLooks,
} from "vbw/scene";

const [WIDTH, HEIGHT] = [720, 540];
const INK = "#1a1a1a";
const [TYPE, LINE, LETTERS] = [16, 24, 76]; // in pixels, and the letters in a line

export function stepPicture(stages, title) {
  const width = WIDTH * stages.length;
  const sentences = stages.map(({ frame }) => linesOf(frame.sentence));
  const height = HEIGHT + LINE * (1.5 + Math.max(...sentences.map((lines) => lines.length)));
  const picture = svgElement("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  picture.append(
    svgElement("title", {}, title),
    svgElement("desc", {}, stages.map(({ frame }) => frame.sentence).join(" ")),
    svgElement("rect", { width, height, fill: "#ffffff" }),
  );
  for (const [k, stage] of stages.entries()) {
    const group = svgElement("g", { transform: `translate(${WIDTH * (k + 0.5)} ${HEIGHT / 2})` });
    group.append(...drawing(stage), key(stage));
    for (const [row, text] of sentences[k].entries()) {
      const at = [0, HEIGHT / 2 + LINE * (row + 1.75)];
      group.append(decoration({ text, at, size: TYPE, colour: INK }));
    }
    picture.append(group);
  }
  return new XMLSerializer().serializeToString(picture);
}

function drawing({ world, frame, layout, goal }) {
  const size = measure(world.nodes.length, WIDTH, HEIGHT);
  const at = goal.map(([x, y]) => [x * size.x, y * size.y]);
  const { under, over } = decorations(world, frame, layout, at, size, INK);
  const looks = vertexLooks(world, frame);
  const edges = world.edges.flatMap((edge, k) => {
    const look = edgeLook(world, frame, k);
    return look
      ? [svgElement("path", { d: edgePath(edge, at, size.radius), ...stroke(look) })]
      : [];
  });
  const nodes = at.map(([x, y], v) => {
    const { square, fill, line } = looks[v];
    const r = size.radius * (square ? 0.92 : 1);
    const box = { x: x - r, y: y - r, width: 2 * r, height: 2 * r, rx: square ? 0 : r };
    return svgElement("rect", { ...box, fill, stroke: line, class: sideOf(frame, v) });
  });
  return [...under.map(decoration), ...edges, ...nodes, ...over.map(decoration)];
}

function key({ world: { colours }, frame }) {
  const { green, ...red } = sideLooks(colours);
  const shades = gainShades(colours).map((fill) => ({ ...green, fill }));
  const entries = Object.entries({
    ...red,
    ...(frame.gains ? { "least gain": shades[0], "largest gain": shades.at(-1) } : { green }),
    "start x₀": { fill: "none", line: INK },
    ...(frame.pointed?.length && { "in play": { fill: "none", line: colours.greedy } }),
    ...(frame.rejected && { rejected: { fill: "none", line: colours.interior } }),
  });
  const group = svgElement("g", { class: "key", "font-family": "sans-serif", "font-size": TYPE });
  let x = 0;
  for (const [name, { square, fill, line }] of entries) {
    const box = { x, y: -13, width: 14, height: 14, rx: square ? 0 : 7 };
    group.append(
      svgElement("rect", { ...box, fill, stroke: line, "stroke-width": 1.5 }),
      svgElement("text", { x: x + 20, fill: INK }, name),
    );
    x += 36 + 0.57 * TYPE * name.length;
  }
  group.setAttribute("transform", `translate(${8 - x / 2} ${HEIGHT / 2 + 0.7 * LINE})`);
  return group;
}

/** SVG does not wrap text. A picture has no Play to press. */
function linesOf(sentence) {
  const line = new RegExp(`\\S.{0,${LETTERS}}(?=\\s|$)`, "g");
  return sentence.replace(/ Press Play.*/, "").match(line);
}

function edgePath({ from, to, repeat }, at, radius) {
  const [[x, y], [u, v]] = [at[from], at[to]];
  if (from === to) return `M${x} ${y}c0 ${-4 * radius} ${4 * radius} 0 0 0`;
  const bend = 0.15 * repeat;
  return `M${x} ${y}Q${(x + u) / 2 + bend * (v - y)} ${(y + v) / 2 - bend * (u - x)} ${u} ${v}`;
}

function stroke({ colour, width, opacity = 1, dash = [], fill = "none", tint = 1 }) {
  return {
    fill,
    "fill-opacity": tint,
    stroke: colour,
    "stroke-width": width,
    "stroke-opacity": opacity,
    "stroke-dasharray": dash.join(" ") || "none",
  };
}

function decoration(shape) {
  if (shape.line) return svgElement("path", { d: `M${shape.line.join(" ")}`, ...stroke(shape) });
  if (shape.ellipse) {
    const [cx, cy, rx, ry] = shape.ellipse;
    return svgElement("ellipse", { cx, cy, rx, ry, ...stroke(shape) });
  }
  const font = { "font-family": "sans-serif", "font-size": shape.size, "text-anchor": "middle" };
  const place = { x: shape.at[0], y: shape.at[1] + 0.35 * shape.size };
  return svgElement("text", { ...place, ...font, fill: shape.colour }, shape.text);
}
