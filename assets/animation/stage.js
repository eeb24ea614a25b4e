// One graph on screen, drawn by vis-network. Only what changed is handed to it.

import { decorations, edgeLook, measure, vertexLooks } from "vbw/scene";

const MOVE_MS = 550;
const OPTIONS = {
  physics: false,
  autoResize: false,
  layout: { improvedLayout: false },
  interaction: { dragNodes: false, dragView: false, zoomView: false, selectable: false },
  nodes: { chosen: false, borderWidth: 1.5 },
  edges: { chosen: false, smooth: false },
};

export class Stage {
  constructor(parent, { onPick, onHover }) {
    this.element = document.querySelector("#stage").content.firstElementChild.cloneNode(true);
    parent.append(this.element);
    this.box = this.element.querySelector(".canvas");
    this.nodes = new vis.DataSet();
    this.edges = new vis.DataSet();
    this.network = new vis.Network(this.box, { nodes: this.nodes, edges: this.edges }, OPTIONS);
    this.drawn = new Map();
    this.network.on("beforeDrawing", (context) => paint(context, this.shapes?.under));
    this.network.on("afterDrawing", (context) => paint(context, this.shapes?.over));
    this.box.addEventListener("click", (event) => onPick(this.vertexAt(event)));
    this.box.addEventListener("pointermove", (event) => {
      const v = this.vertexAt(event);
      this.box.style.cursor = v < 0 ? "" : "pointer";
      onHover(v, this.frame, event);
    });
    this.box.addEventListener("pointerleave", () => onHover(-1));
    new ResizeObserver(() => this.resize()).observe(this.box);
  }

  /** Forget the graph, before another is shown. */
  clear() {
    this.places = null;
    for (const held of [this.edges, this.nodes, this.drawn]) held.clear();
  }

  remove() {
    cancelAnimationFrame(this.request);
    this.network.destroy();
    this.element.remove();
  }

  /** `places` are the layout's for this frame. The vertices glide there if `smooth`. */
  show(world, { name, frames }, frame, layout, places, smooth) {
    const soFar = frame === frames.at(-1) ? "" : " so far";
    this.element.querySelector(".name").textContent = name;
    this.element.querySelector(".width").textContent = `width ${frame.width}${soFar}`;
    this.element.querySelector(".sentence").textContent = frame.sentence;
    if (places !== this.goal) {
      this.origin = smooth && this.places ? this.places : places;
      this.departed = this.origin === places ? -Infinity : performance.now();
    }
    Object.assign(this, { world, frame, layout, goal: places });
    this.update(
      this.edges,
      "edge",
      world.edges.map((edge, k) => visEdge(edge, edgeLook(world, frame, k))),
    );
    this.move();
  }

  move() {
    cancelAnimationFrame(this.request);
    const time = Math.min((performance.now() - this.departed) / MOVE_MS, 1);
    const share = 1 - (1 - time) ** 3;
    this.places = this.goal.map((goal, v) =>
      goal.map((end, k) => end + (this.origin[v][k] - end) * (1 - share)),
    );
    if (time < 1) this.request = requestAnimationFrame(() => this.move());

    const { world, frame } = this;
    this.size = measure(
      world.nodes.length,
      this.box.clientWidth,
      this.box.clientHeight,
      leastType(),
    );
    this.at = this.places.map(([x, y]) => [x * this.size.x, y * this.size.y]);
    const ink = getComputedStyle(document.documentElement).color;
    this.shapes = decorations(world, frame, this.layout, this.at, this.size, ink);
    const looks = vertexLooks(world, frame);
    this.update(
      this.nodes,
      "node",
      this.at.map((at, v) => visNode(at, looks[v], this.size.radius)),
    );
    this.network.redraw();
  }

  update(set, kind, items) {
    const changed = [];
    for (const [id, item] of items.entries()) {
      const key = JSON.stringify(item);
      if (this.drawn.get(kind + id) !== key) changed.push({ id, ...item });
      this.drawn.set(kind + id, key);
    }
    if (changed.length) set.update(changed);
  }

  resize() {
    if (!this.box.clientWidth || !this.frame) return; // a hidden canvas has no width
    this.network.setSize(`${this.box.clientWidth}px`, `${this.box.clientHeight}px`);
    this.network.moveTo({ position: { x: 0, y: 0 }, scale: 1 });
    this.move();
  }

  vertexAt({ clientX, clientY }) {
    const { left, top } = this.box.getBoundingClientRect();
    const { x, y } = this.network.DOMtoCanvas({ x: clientX - left, y: clientY - top });
    const distances = this.at.map((at) => Math.hypot(at[0] - x, at[1] - y));
    const nearest = Math.min(...distances);
    return nearest <= this.size.radius + 4 ? distances.indexOf(nearest) : -1;
  }
}

/** In pixels: that of Present, or else 0. */
function leastType() {
  return Number.parseFloat(document.documentElement.style.fontSize) || 0;
}

function visNode([x, y], { square, fill, line }, radius) {
  const color = { background: fill, border: line };
  return { x, y, color, shape: square ? "square" : "dot", size: square ? 0.92 * radius : radius };
}

function visEdge({ from, to, repeat }, look) {
  if (!look) return { from, to, hidden: true };
  const smooth = repeat ? { enabled: true, type: "curvedCW", roundness: 0.15 * repeat } : false;
  const color = { color: look.colour, opacity: look.opacity };
  const width = look.width * (leastType() ? 1.7 : 1);
  return { from, to, hidden: false, width, color, smooth };
}

function paint(context, shapes = []) {
  context.save();
  context.textAlign = "center";
  context.textBaseline = "middle";
  for (const shape of shapes) {
    if (shape.text !== undefined) {
      context.font = `600 ${shape.size}px system-ui, sans-serif`;
      context.fillStyle = shape.colour;
      context.fillText(shape.text, shape.at[0], shape.at[1] + 0.05 * shape.size);
      continue;
    }
    context.beginPath();
    if (shape.ellipse) {
      context.ellipse(
        ...shape.ellipse.map((value, k) => (k < 2 ? value : Math.abs(value))),
        0,
        0,
        2 * Math.PI,
      );
    } else {
      context.moveTo(...shape.line.slice(0, 2));
      context.lineTo(...shape.line.slice(2));
    }
    if (shape.fill) {
      context.fillStyle = shape.fill;
      context.globalAlpha = shape.tint ?? 1;
      context.fill();
      context.globalAlpha = 1;
    }
    context.setLineDash(shape.dash ?? []);
    context.strokeStyle = shape.colour;
    context.lineWidth = shape.width;
    context.stroke();
  }
  context.restore();
}
