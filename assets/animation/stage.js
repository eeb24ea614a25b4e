// One graph on screen, drawn by vis-network. Only what changed is handed to it.

import { paint } from "vbw/paint";
import { bands, edgeLook, faintEdges, foreground, freeEnds, growth, measure } from "vbw/scene";

const MOVE_MS = 550;
const OPTIONS = {
  // Nothing takes part in the physics. But without it, each change to a DataSet is drawn at once.
  physics: { stabilization: false },
  autoResize: false,
  layout: { improvedLayout: false },
  nodes: { physics: false, borderWidth: 1.5 },
  edges: { physics: false, smooth: false },
};

export class Stage {
  constructor(parent, { onPick, onHover }) {
    this.element = document.querySelector("#stage").content.firstElementChild.cloneNode(true);
    parent.append(this.element);
    this.box = this.element.querySelector(".canvas");
    this.nodes = new Items();
    this.edges = new Items();
    this.network = new vis.Network(
      this.box,
      { nodes: this.nodes.set, edges: this.edges.set },
      OPTIONS,
    );
    this.backdrop = { canvas: document.createElement("canvas"), key: [] };
    this.hovered = -1;
    this.network.on("beforeDrawing", (context) => this.scene && this.paintUnder(context));
    this.network.on("afterDrawing", (context) => this.scene && this.paintOver(context));
    this.box.addEventListener("click", (event) => onPick(this.vertexAt(event), event));
    const hover = (v, event) => {
      this.box.style.cursor = v < 0 ? "" : "pointer";
      onHover(v, this.shown, event);
      if (v === this.hovered) return;
      this.hovered = v;
      this.draw();
    };
    this.box.addEventListener("pointermove", (event) => hover(this.vertexAt(event), event));
    this.box.addEventListener("pointerleave", () => hover(-1));
    this.watcher = new ResizeObserver(() => this.resize());
    this.watcher.observe(this.box);
  }

  /** Forget the graph, before another is shown. */
  clear() {
    cancelAnimationFrame(this.request);
    Object.assign(this, { shown: null, scene: null, places: null, goal: null, hovered: -1 });
    this.edges.clear();
    this.nodes.clear();
  }

  remove() {
    this.clear();
    this.watcher.disconnect();
    this.network.destroy();
    this.element.remove();
  }

  /** `shown` has the record's `nodes` and `looks`, and a `run`, `track`, `layout` and `step`.
   * Vertices glide to their `places`, and a layer grows, for at most these `milliseconds`. */
  show(shown, places, milliseconds) {
    const { track, layout, step } = shown;
    const before = track.steps[track.steps.indexOf(step) - 1];
    const grows = milliseconds && step.grows && layout.bands.length && this.shown?.step === before;
    const lasts = Math.min(MOVE_MS, milliseconds);
    this.growing = grows && { before, began: performance.now(), lasts };
    if (places !== this.goal) {
      this.origin = milliseconds && this.places ? this.places : places;
      this.departed = this.origin === places ? -Infinity : performance.now();
    }
    Object.assign(this, { shown, goal: places });
    this.draw();
  }

  draw() {
    cancelAnimationFrame(this.request);
    if (!this.shown) return;
    const now = performance.now();
    const left = Math.max(1 - (now - this.departed) / MOVE_MS, 0) ** 3;
    const between = (goal, v) => goal.map((end, k) => end + (this.origin[v][k] - end) * left);
    this.places = left ? this.goal.map(between) : this.goal;
    this.grown = this.growing ? Math.max(now - this.growing.began, 0) / this.growing.lasts : 1;
    if (left || this.grown < 1) this.request = requestAnimationFrame(() => this.draw());

    const { looks, layout, run } = this.shown;
    const { clientWidth, clientHeight } = this.box;
    const size = measure(layout, looks, clientWidth, clientHeight, presentedType());
    const step = this.grown < 1 ? this.growing.before : this.shown.step;
    const at = this.places.map(([x, y]) => [x * size.x, y * size.y]);
    const scene = { ...this.shown, ...theme(), step, size, at };
    this.scene = scene;
    this.nodes.update(
      at.map(([x, y], v) => [x, y, looks.vertices[step.look[v]], size.radius, looks.sizes]),
      visNode,
    );
    this.edges.update(
      run.edges.map((edge, k) => {
        const look = edgeLook(scene, k, this.hovered);
        return look && [edge, look, size.pen];
      }),
      visEdge,
    );
    this.network.startSimulation(); // which draws once, at the next frame
  }

  paintUnder(context) {
    const { scene, grown } = this;
    if (scene.layout.bands.length) {
      context.save();
      const transform = context.getTransform();
      context.resetTransform();
      context.drawImage(this.paintedBackdrop(context.canvas, transform), 0, 0);
      context.restore();
    }
    paint(context, freeEnds(scene));
    if (grown < 1) paint(context, growth(scene, this.shown.step.ball, grown));
  }

  /** Thousands of faint edges are painted once, and not at each step. */
  paintedBackdrop({ width, height }, transform) {
    const { scene, backdrop: held } = this;
    const key = [scene.layout, scene.step.ball, scene.size.pen, this.places, width, height];
    key.push(scene.step.ends, `${transform}`);
    const context = held.canvas.getContext("2d");
    const isGone = (redEnds, k) => redEnds >= 0 && scene.step.edge[k] < 0;
    if (key.some((part, k) => part !== held.key[k]) || held.drawn.some(isGone)) {
      Object.assign(held.canvas, { width, height });
      context.setTransform(transform);
      paint(context, bands(scene));
      held.drawn = [];
    }
    paint(context, faintEdges(scene, held.drawn));
    Object.assign(held, { key, drawn: scene.step.edge });
    return held.canvas;
  }

  paintOver(context) {
    paint(context, foreground(this.scene), this.scene.typeface);
  }

  resize() {
    if (!this.box.clientWidth || !this.box.clientHeight) return; // a hidden canvas has no size
    this.network.setSize(`${this.box.clientWidth}px`, `${this.box.clientHeight}px`);
    this.network.moveTo({ position: { x: 0, y: 0 }, scale: 1 });
    this.draw();
  }

  vertexAt({ clientX, clientY }) {
    const { left, top } = this.box.getBoundingClientRect();
    const { x, y } = this.network.DOMtoCanvas({ x: clientX - left, y: clientY - top });
    const distances = this.scene.at.map((at) => Math.hypot(at[0] - x, at[1] - y));
    const nearest = Math.min(...distances);
    return nearest <= this.scene.size.radius + 4 ? distances.indexOf(nearest) : -1;
  }
}

/** A DataSet whose items are made again only when their arguments change. */
class Items {
  set = new vis.DataSet();
  held = [];

  clear() {
    this.set.clear();
    this.held = [];
  }

  /** An item without arguments is absent. */
  update(all, make) {
    const [changed, gone] = [[], []];
    for (const [id, given] of all.entries()) {
      const before = this.held[id];
      if (before && !given) gone.push(id);
      if (given?.some((part, k) => part !== before?.[k])) changed.push({ id, ...make(...given) });
    }
    this.held = all;
    if (gone.length) this.set.remove(gone);
    if (changed.length) this.set.update(changed);
  }
}

function theme() {
  const style = getComputedStyle(document.documentElement);
  const [ground, redInk] = ["--ground", "--red-ink"].map((name) => style.getPropertyValue(name));
  return { ink: style.color, ground, redInk, typeface: style.fontFamily };
}

/** In pixels: the least of Present, or else 0. */
function presentedType() {
  return Number.parseFloat(document.documentElement.style.fontSize) || 0;
}

function visNode(x, y, { square, fill, line }, radius, sizes) {
  const size = square ? sizes.square * radius : radius;
  return {
    x,
    y,
    size,
    color: { background: fill, border: line },
    shape: square ? "square" : "dot",
  };
}

function visEdge([from, to, repeat], { colour, opacity, width }, pen) {
  const smooth = repeat ? { enabled: true, type: "curvedCW", roundness: 0.15 * repeat } : false;
  return { from, to, smooth, width: width * pen, color: { color: colour, opacity } };
}
