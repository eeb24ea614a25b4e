// What stands beside and beneath the graph: code, bars or scores, the widths, the key, the phases.

import { $, element, markCurrent, svgElement } from "vbw/dom";

const MOST_NAMED_BARS = 12;

/** Set the panel up for these tracks. Returns the function that shows a step. */
export function panelFor(tracks, code, looks) {
  const [{ steps, score }] = tracks;
  const all = tracks.flatMap((track) => track.steps);
  // One scale for all bars, so that equal counts stand equally high.
  const tallest = Math.max(...all.flatMap(({ bars }) => bars.map((row) => Math.max(...row[1]))), 1);
  const phases = [...new Set(steps.map(({ phase }) => phase))];
  const sides = looks.vertices.slice(0, looks.firstShade);
  const colours = Object.fromEntries(sides.map(({ side, line }) => [side, line]));
  const showCurves = curves(tracks);

  $("#code").replaceChildren(...code.map((line) => element("li", {}, line)));
  $("#sides").replaceChildren(...sides.map(legendItem));
  $("#legend").style.setProperty("--dot", looks.dot);
  $("#scores").hidden = !score;
  $("#score").textContent = score;
  $("#shades").replaceChildren(
    ...looks.vertices
      .slice(looks.firstShade)
      .map(({ fill }) => element("i", { style: `background: ${fill}` })),
  );
  $("#phases").replaceChildren(
    ...phases.map((phase) => {
      const share = steps.filter((step) => step.phase === phase).length / steps.length;
      const text = phases.length > 2 && share < 0.08 ? phase.replace("Phase ", "") : phase;
      return element("span", { title: phase, style: `width: ${100 * share}%` }, text);
    }),
  );

  let charts = [];
  return (number) => {
    const step = steps[number];
    markCurrent($("#code"), (line) => line === step.line);
    markCurrent($("#phases"), (k) => phases[k] === step.phase);
    [$("#least-score").textContent, $("#largest-score").textContent] = step.range;
    $("#dots-key").hidden = step.ends > 0;
    const rows = tracks.flatMap(({ steps, charts }) =>
      (steps[number] ?? steps.at(-1)).bars.map(([k, sizes, lit]) => [charts[k], sizes, lit]),
    );
    if (number === 0 || !charts.length || rows.some(([chart], k) => chart !== charts[k])) {
      charts = rows.map(([chart]) => chart);
      $("#bars").replaceChildren(...charts.map((chart) => barChart(chart, rows.length, colours)));
    }
    for (const [k, [, sizes, lit]] of rows.entries())
      showBars($("#bars").children[k], sizes, lit, tallest);
    showCurves(number);
  };
}

/** Each track's width: faint for the whole run, and strong so far. */
function curves(tracks) {
  const last = tracks[0].steps.length - 1;
  const widest = Math.max(...tracks.flatMap(({ steps }) => steps.map(({ width }) => width)), 1);
  const drawn = tracks.map(({ steps, colour }, k) => {
    const place = ({ width }, time) => [(100 * time) / last, 100 - (100 * width) / widest];
    const points = steps.map((step, time) =>
      place(step, time)
        .map((value) => value.toFixed(2))
        .join(),
    );
    const line = (width, more) =>
      svgElement("polyline", { stroke: colour, "stroke-width": width, ...more });
    const whole = line(lineWidth(k), { opacity: 0.3, points: points.join(" ") });
    return { points, lines: [whole, line(lineWidth(k)), line(9)] };
  });
  $("#widest").textContent = widest;
  $("#last-step").textContent = last;
  $("#curve-names").replaceChildren(...(tracks.length > 1 ? tracks.map(curveName) : []));
  $("#curve svg").replaceChildren(...drawn.flatMap(({ lines }) => lines));
  return (number) => {
    for (const { points, lines } of drawn) {
      const [soFar, [, strong, dot]] = [points.slice(0, number + 1), lines];
      strong.setAttribute("points", soFar.join(" "));
      dot.setAttribute("points", `${soFar.at(-1)} ${soFar.at(-1)}`);
    }
  };
}

/** Two runs differ in weight as well as in colour, for greyscale. */
function lineWidth(k) {
  return k ? 2 : 4;
}

function curveName({ name, colour }, k) {
  const style = `border-top: ${lineWidth(k)}px solid ${colour}`;
  return element("li", {}, element("i", { style }), name);
}

function legendItem({ side, square, fill, line }) {
  const style = `background: ${fill}; border-color: ${line}; border-radius: ${square ? 0 : 50}%`;
  return element("span", {}, element("i", { style }), side);
}

/** A count stands on its bar, and a class on a label beneath the axis. */
function barChart({ title, axis, labels, sides }, charts, colours) {
  const every = Math.ceil((labels.length * charts) / MOST_NAMED_BARS);
  const columns = labels.map((label, k) =>
    element(
      "div",
      { className: k % every ? "column" : "column named" },
      element("span", { className: "count" }),
      element("i", { style: `background: ${colours[sides[k]]}` }),
      element("span", { className: "class" }, label),
    ),
  );
  return element(
    "figure",
    {},
    element("figcaption", {}, title),
    element("div", { className: every > 1 ? "columns crowded" : "columns" }, ...columns),
    element("p", { className: "axis-name" }, axis),
  );
}

function showBars(chart, sizes, lit, tallest) {
  for (const [k, column] of chart.querySelectorAll(".column").entries()) {
    const [count, bar, label] = column.children;
    count.textContent = sizes[k];
    bar.style.setProperty("--share", sizes[k] / tallest);
    column.title = `${label.textContent}: ${sizes[k]}`;
    column.classList.toggle("empty", sizes[k] === 0);
    column.classList.toggle("quiet", sizes[k] === 0 || (sizes[k] > 9 && !column.matches(".named")));
    column.setAttribute("aria-current", k === lit);
  }
}
