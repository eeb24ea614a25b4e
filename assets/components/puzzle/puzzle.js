// The opening puzzle. It plays the data of vbw_core/figures/overview/puzzle.py, with no server.

const SVG = "http://www.w3.org/2000/svg";

export default function mount({ data, parentElement: root }) {
  const $ = (selector) => root.querySelector(selector);
  if ($("#graph button")) return; // a rerun of the page leaves the game as it is

  const half = data.best.length;
  const yours = window.vbwPuzzle ?? new Set(); // kept there while another view or page is shown
  const colourings = { yours, greedy: new Set(data.greedy), best: new Set(data.best) };
  const lines = data.edges.map(([u, v]) => edgeLine(data.places[u], data.places[v]));
  const vertices = data.places.map(vertexButton);
  const choices = $("#colourings").children;

  function show(name) {
    const red = colourings[name];
    const boundary = boundaryOf(red, data.edges);
    for (const [v, button] of vertices.entries()) {
      const side = boundary.has(v) ? "boundary" : red.has(v) ? "interior" : "green";
      button.firstChild.className = side;
      button.ariaLabel = `Vertex ${v + 1}, ${side}`;
      button.ariaPressed = red.has(v);
      button.onclick = () => play(toggled(red, v));
    }
    for (const [k, [u, v]] of data.edges.entries()) {
      lines[k].classList.toggle("across", red.has(u) !== red.has(v));
    }
    for (const button of choices) button.ariaPressed = button.value === name;
    $("#red b").textContent = red.size;
    $("#boundary b").textContent = boundary.size;
    $("#verdict").textContent =
      red.size === half ? verdict(name, boundary.size, data) : advice(red.size, half);
    $("#colourings").hidden = red.size !== half;
    $("#restart").hidden = red.size === 0;
  }

  function play(red) {
    colourings.yours = red;
    window.vbwPuzzle = red;
    show("yours");
  }

  for (const [name, colour] of Object.entries(data.colours)) {
    $(".puzzle").style.setProperty(`--${name}`, colour);
  }
  $("#graph svg").append(...lines);
  $("#graph").append(...vertices);
  $("#red span").textContent = half;
  $("#about").textContent = data.about;
  for (const button of choices) button.onclick = () => show(button.value);
  $("#restart").onclick = (event) => {
    play(new Set());
    if (event.detail === 0) vertices[0].focus(); // by keyboard, and the button has gone
  };
  show("yours");
}

function toggled(red, v) {
  const next = new Set(red);
  if (!next.delete(v)) next.add(v);
  return next;
}

function boundaryOf(red, edges) {
  const across = edges.filter(([u, v]) => red.has(u) !== red.has(v));
  return new Set(across.flat().filter((v) => red.has(v)));
}

function advice(count, half) {
  if (count === 0) return `Click or tap ${half} vertices to colour them red.`;
  if (count < half) return `${half - count} more to go. Click a red one to undo it.`;
  return `${count - half} too many. Click a red one to undo it.`;
}

function verdict(name, width, data) {
  const widthOf = (red) => boundaryOf(new Set(red), data.edges).size;
  const [greedy, best] = [data.greedy, data.best].map(widthOf);
  const all = `all ${data.colourings.toLocaleString("en")} colourings`;
  if (name === "greedy")
    return `The greedy (Algorithm 1), a quick rule, gets ${greedy} in this run.`;
  if (name === "best") return `The best of ${all} has a boundary of ${best}.`;
  if (width === best) return `Solved! That is the best of ${all}. The greedy gets ${greedy}.`;
  const outcome = width < greedy ? "beat" : width === greedy ? "tie with" : "trail";
  return `You ${outcome} the greedy, a quick rule that gets ${greedy}. Can you reach the best, ${best}?`;
}

const percent = (share) => `${100 * share}%`;

function edgeLine([x1, y1], [x2, y2]) {
  const line = document.createElementNS(SVG, "line");
  for (const [name, share] of Object.entries({ x1, y1, x2, y2 })) {
    line.setAttribute(name, percent(share));
  }
  return line;
}

function vertexButton([x, y]) {
  const button = Object.assign(document.createElement("button"), { type: "button" });
  Object.assign(button.style, { left: percent(x), top: percent(y) });
  button.append(document.createElement("i"));
  return button;
}
