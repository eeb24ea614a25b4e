// What stands beside and beneath the graph: code, bars or gains, the widths and the phases.

import { $, element, markCurrent, svgElement } from "vbw/dom";
import { gainShades, sideLooks } from "vbw/scene";
import { gainText } from "vbw/words";

const MOST_NAMED_BARS = 12;

/** Set the panel up for these tracks. Returns the function that shows a step. */
export function panelFor(tracks, code, colours) {
  const looks = sideLooks(colours);
  const { frames } = tracks[0];
  const last = frames.length - 1;
  const all = tracks.flatMap((track) => track.frames);
  const widest = Math.max(...all.map(({ width }) => width), 1);
  // One scale for all bars, so that equal counts stand equally high.
  const tallest = Math.max(
    ...all.map(({ bars }) => Math.max(...bars.flat().map((b) => b.size))),
    1,
  );
  const phases = [...new Set(frames.map(({ phase }) => phase))];

  $("#code").replaceChildren(...code.map((line) => element("li", {}, line)));
  $("#legend").replaceChildren(...Object.entries(looks).map(legendItem));
  $("#widest").textContent = widest;
  $("#last-step").textContent = last;
  $("#curve-names").replaceChildren(...(tracks.length > 1 ? tracks.map(curveName) : []));
  $("#gains").hidden = !frames[0].gains;
  $("#shades").replaceChildren(
    ...gainShades(colours).map((shade) => element("i", { style: `background: ${shade}` })),
  );
  $("#phases").replaceChildren(
    ...phases.map((phase) => {
      const share = frames.filter((frame) => frame.phase === phase).length / frames.length;
      const text = phases.length > 2 && share < 0.08 ? phase.replace("Phase ", "") : phase;
      return element("span", { title: phase, style: `width: ${100 * share}%` }, text);
    }),
  );

  return (step) => {
    markCurrent($("#code"), (line) => line === frames[step].line);
    markCurrent($("#phases"), (k) => phases[k] === frames[step].phase);
    const [least, largest] = frames[step].gainRange?.map(gainText) ?? [];
    $("#least-gain").textContent = least;
    $("#largest-gain").textContent = largest;
    const charts = tracks.flatMap(({ frames, barTitles }) => {
      const { bars, titles = barTitles } = frames[step];
      return bars.map((row, k) => [titles[k], row, tallest]);
    });
    $("#bars").replaceChildren(...charts.map((chart) => barChart(...chart, charts.length, looks)));
    $("#curve svg").replaceChildren(
      ...tracks.flatMap(({ frames, colour }, k) => {
        const points = frames.map(
          ({ width }, time) => `${(100 * time) / last},${100 - (100 * width) / widest}`,
        );
        const line = (part, width, opacity = 1) =>
          svgElement("polyline", {
            points: part.join(" "),
            stroke: colour,
            "stroke-width": width,
            opacity,
          });
        return [
          line(points, lineWidth(k), 0.3),
          line(points.slice(0, step + 1), lineWidth(k)),
          line([points[step], points[step]], 9), // a dot
        ];
      }),
    );
  };
}

/** Two runs differ in weight as well as in colour, for greyscale. */
function lineWidth(k) {
  return k ? 1.5 : 3;
}

function curveName({ name, colour }, k) {
  const style = `border-top: ${lineWidth(k)}px solid ${colour}`;
  return element("li", {}, element("i", { style }), name);
}

function legendItem([side, { square, fill, line }]) {
  const style = `background: ${fill}; border-color: ${line}; border-radius: ${square ? 0 : 50}%`;
  return element("li", {}, element("i", { style }), side);
}

function barChart(title, bars, scale, charts, looks) {
  const every = Math.ceil((bars.length * charts) / MOST_NAMED_BARS);
  const columns = bars.map(({ label, size, side, lit }, k) => {
    const style = `height: calc((100cqh - 2.8em) * ${size / scale}); background: ${looks[side].line}`;
    const column = element(
      "div",
      { className: k % every ? "column" : "column named", title: `${label}: ${size}` },
      element("span", {}, size),
      element("i", { style }),
      element("span", {}, label),
    );
    column.classList.toggle("quiet", size === 0 || (size > 9 && k % every > 0));
    column.setAttribute("aria-current", Boolean(lit));
    return column;
  });
  const className = every > 1 ? "columns crowded" : "columns";
  return element(
    "figure",
    {},
    element("figcaption", {}, title),
    element("div", { className }, ...columns),
  );
}
