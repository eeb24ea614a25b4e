// Lays a chart out anew for the width that it really has, where that is much less than the server
// assumed. Texts wrap and keep their size, so the chart may grow taller. Lengths are in pixels.

import { LINE, rulerFor } from "./ruler.js";
import { writeInPanel } from "./writing.js";

const LEAST_COLUMN = 115; // a panel with its ticks
const LEAST_ROW = 100; // of weight 1
const LEAST_PANELS = 190; // all rows together
const TICK = 8; // from an axis to its numbers
const GAP = 6;
const SWATCH = 52; // in the legend, with the space around it
const TITLE_TYPE = 13;
const AXIS_TYPE = 15;

/** Only Plotly knows its ticks and its legend, so a first drawing is made to measure them. */
export async function drawNarrow(plot, { data, layout, config, plan }, family) {
  const wrap = rulerFor(family);
  const { width, height } = layout;
  const panels = plan.panels.map((panel, k) => withAxes(panel, k, layout, data));
  const rows = inRows(panels, plan, width);
  const lines = data.filter((trace) => !trace.text); // the texts become annotations
  const draw = () =>
    window.Plotly.react(plot, { ...structuredClone({ data: lines, layout }), config });
  Object.assign(layout, { title: {}, margin: { l: 0, r: 0, t: 0, b: 0, autoexpand: false } });
  Object.assign(layout.legend, { x: 0, yref: "paper", yanchor: "top", maxheight: 1e4 });
  for (const trace of lines) wrapTooltip(trace, (text) => wrap(text, 13, width / 2).text);

  function arrange(legendHeight) {
    const room = { width, height: height - legendHeight };
    const { texts, bottom } = placePanels(rows, plan, room, wrap);
    const inPanels = panels.map((panel) => writeInPanel(panel, wrap));
    fillLegend(lines, layout, new Set(inPanels.flatMap(({ named }) => named)), wrap);
    return function toLayout(total) {
      layout.height = Math.max(Math.ceil(bottom + total), height);
      layout.legend.y = 1 - bottom / layout.height;
      for (const panel of panels) setDomains(panel, layout);
      layout.annotations = [...texts.map(onPaper), ...inPanels.flatMap((one) => one.texts)];
    };
  }

  const legendHeight = () => (layout.showlegend ? sizeOf(plot, ".legend .bg").height + GAP : 0);
  arrange(0)(height); // with room for any legend
  await draw();
  for (const panel of panels) {
    panel.tickWidth = sizeOf(plot, `.${panel.y}tick text`).width;
    panel.tickHeight = sizeOf(plot, `.${panel.x}tick text`).height;
  }
  const assumed = legendHeight();
  const toLayout = arrange(assumed);
  toLayout(assumed);
  await draw();
  if (legendHeight() > assumed) {
    // In the smaller panels, more lines had to leave their names to the legend.
    toLayout(legendHeight());
    await draw();
  }
  plot.removeAllListeners("plotly_afterplot");
  plot.on("plotly_afterplot", () => thinTicks(plot)); // a zoom brings new ticks
  thinTicks(plot);
}

function withAxes(panel, k, layout, data) {
  const suffix = k ? k + 1 : "";
  const [x, y] = [`x${suffix}`, `y${suffix}`];
  const [xaxis, yaxis] = [layout[`xaxis${suffix}`], layout[`yaxis${suffix}`]];
  const traces = data.filter((trace) => trace.xaxis === x);
  return { ...panel, x, y, xaxis, yaxis, traces, tickWidth: 30, tickHeight: 17 };
}

/** The panels keep their columns if these fit, and else stand in pairs. */
function inRows(panels, { columns, stacked, sharedX }, width) {
  const fitting = Math.max(Math.floor(width / LEAST_COLUMN), 1);
  const abreast = columns <= fitting ? columns : Math.min(fitting, 2);
  let blocks = [chunks(panels, abreast)];
  if (stacked) {
    const rows = chunks(panels, columns).map((row) => chunks(row, abreast));
    blocks = rows[0].map((_, k) => rows.map((row) => row[k]).filter(Boolean));
  }
  for (const block of blocks) {
    for (const [k, row] of block.entries()) {
      for (const [column, { xaxis }] of row.entries()) {
        xaxis.showticklabels = !sharedX || !block[k + 1]?.[column];
      }
    }
  }
  return blocks.flat();
}

function chunks(items, length) {
  const count = Math.ceil(items.length / length);
  return Array.from({ length: count }, (_, k) => items.slice(k * length, (k + 1) * length));
}

/** Gives each panel its `box`. Returns the texts around the panels, and where all these end. */
function placePanels(rows, plan, { width, height }, wrap) {
  const panels = rows.flat();
  const columns = rows[0].length;
  const hasAxes = panels[0].xaxis.visible;
  const note = wrap(plan.note, TITLE_TYPE, width - GAP);
  const xTitles = [...new Set(panels.map((panel) => panel.xTitle))].join("; ");
  const xTitle = wrap(xTitles, AXIS_TYPE, width - GAP);
  const titleRoom = (width - 2 * LINE * AXIS_TYPE) / columns - GAP; // beside a y title of two lines
  const titleOf = ({ title }) => wrap(title && `<b>${title}</b>`, TITLE_TYPE, titleRoom);
  const above = (row) => Math.max(...row.map((panel) => titleOf(panel).height)) + TICK + 2;
  const ticksOf = (panel) => (hasAxes && panel.xaxis.showticklabels ? TICK + panel.tickHeight : 0);
  const beneath = (row) => Math.max(...row.map(ticksOf), GAP);

  const fixed = note.height + sum(rows, above) + sum(rows, beneath) + xTitle.height + GAP;
  const weights = sum(rows, ([{ weight }]) => weight);
  const unit = Math.max(Math.max(height - fixed, LEAST_PANELS) / weights, LEAST_ROW);
  let y = note.height;
  for (const row of rows) {
    const top = y + above(row);
    const bottom = top + Math.max(unit * row[0].weight, 0.7 * LEAST_ROW);
    for (const panel of row) panel.box = { top, bottom };
    y = bottom + beneath(row);
  }

  const yTitles = uprightTitles(rows, wrap);
  const start = Math.max(...yTitles.map((title) => title.height));
  const cell = (width - start - GAP) / columns;
  const texts = [{ ...note, x: 0, y: note.height / 2, align: "left" }];
  for (const row of rows) {
    for (const [column, panel] of row.entries()) {
      const widest = Math.max(...rows.map((other) => other[column]?.tickWidth ?? 0));
      const left = start + column * cell;
      panel.box.left = left + GAP + (hasAxes ? widest + TICK : 0);
      panel.box.right = left + cell - (columns > 1 ? 0 : GAP);
      const title = titleOf(panel);
      const middle = Math.min(
        (panel.box.left + panel.box.right) / 2,
        left + cell - title.width / 2,
      );
      const place = columns > 1 ? { x: middle } : { x: start, align: "left" };
      texts.push({ ...title, ...place, y: panel.box.top - title.height / 2 - TICK });
    }
  }
  const middle = Math.min((panels[0].box.left + width) / 2, width - xTitle.width / 2 - GAP / 2);
  texts.push({ ...xTitle, x: middle, y: y + xTitle.height / 2 }, ...yTitles);
  return { texts: texts.filter(({ text }) => text), bottom: y + xTitle.height + GAP };
}

/** The titles of the y axes. Rows that follow one another with the same title share it. */
function uprightTitles(rows, wrap) {
  const spans = [];
  for (const [{ yTitle, box }] of rows) {
    if (spans.at(-1)?.yTitle === yTitle) spans.at(-1).bottom = box.bottom;
    else spans.push({ yTitle, ...box });
  }
  return spans.map(({ yTitle, top, bottom }) => {
    const title = wrap(yTitle, AXIS_TYPE, bottom - top + GAP);
    return { ...title, x: title.height / 2, y: (top + bottom) / 2, angle: -90 };
  });
}

function sum(items, lengthOf) {
  return items.reduce((total, item) => total + lengthOf(item), 0);
}

function setDomains({ xaxis, yaxis, box }, { width, height }) {
  const plain = { title: {}, automargin: false, tickangle: 0 };
  Object.assign(xaxis, plain, { domain: [box.left / width, box.right / width] });
  Object.assign(yaxis, plain, { domain: [1 - box.bottom / height, 1 - box.top / height] });
  xaxis.nticks = Math.max(Math.floor((box.right - box.left) / 50), 5);
  yaxis.nticks = Math.min(Math.floor((box.bottom - box.top) / 30) + 2, 9);
}

function onPaper({ text, size, x, y, align = "center", angle = 0 }) {
  const corner = { xref: "paper", yref: "paper", x: 0, y: 1, xanchor: align, yanchor: "middle" };
  const look = { font: { size }, align, textangle: angle, showarrow: false, borderpad: 0 };
  return { text, ...corner, xshift: x, yshift: -y, ...look };
}

/** Each line that is not `named` in its panel is named here. */
function fillLegend(traces, layout, named, wrap) {
  const entryOf = (trace) => (named.has(trace) ? trace.meta.withLabel : trace.meta.withoutLabel);
  const { size } = layout.legend.font;
  const entries = [...new Set(traces.map(entryOf))].filter(Boolean);
  // Plotly's columns are all as wide as the widest entry, so a few long ones are wrapped.
  const half = layout.width / 2 - SWATCH;
  const long = entries.filter((entry) => wrap(entry, size).width > half);
  const room = 3 * long.length < entries.length ? half : layout.width - SWATCH;
  const listed = new Set([""]);
  for (const trace of traces) {
    const entry = entryOf(trace);
    Object.assign(trace, { showlegend: !listed.has(entry), legendgroup: entry });
    if (entry) trace.name = wrap(entry, size, room).text;
    listed.add(entry);
  }
  layout.showlegend = listed.size > 1;
}

function wrapTooltip(trace, wrapped) {
  const isNumber = (line) => line.startsWith("%{");
  trace.hovertext &&= trace.hovertext.map(wrapped);
  trace.hovertemplate &&= trace.hovertemplate
    .split("<br>")
    .map((line) => (isNumber(line) ? line : wrapped(line)))
    .join("<br>");
}

/** The largest width and the largest height among these parts of the drawing. */
function sizeOf(plot, selector) {
  const boxes = [...plot.querySelectorAll(selector)].map((part) => part.getBoundingClientRect());
  const largest = (side) => Math.max(0, ...boxes.map((box) => box[side]));
  return { width: largest("width"), height: largest("height") };
}

/** Leaves out the number of a tick that would touch an earlier one. */
function thinTicks(plot) {
  for (const layer of plot.querySelectorAll(".xaxislayer-above, .yaxislayer-above")) {
    const space = layer.matches(".xaxislayer-above") ? GAP : 0;
    let last = null;
    for (const text of layer.querySelectorAll("text")) {
      const box = text.getBoundingClientRect();
      const across = last && box.left < last.right + space && last.left < box.right + space;
      const touches = across && box.top < last.bottom && last.top < box.bottom;
      text.style.visibility = touches ? "hidden" : "";
      if (!touches && box.width) last = box;
    }
  }
}
