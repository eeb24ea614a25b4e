// A rule's classes as cards, from vbw_core/figures/your_rule/cards.py. Each new order is a `move`.

const SVG = "http://www.w3.org/2000/svg";
const MOST_ABREAST = 21;
const KEYS = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};
const HINT = "← First. Drag a card, or use the arrow keys.";
const FIXED_HINT = "← First. In the dashboard, these cards can be dragged.";

export default function mount({ data, parentElement: root, setTriggerValue }) {
  const $ = (selector) => root.querySelector(selector);
  const list = $("#order");
  list.moves ??= 0; // Streamlit calls this function again, on the same root, for new data

  function send(card) {
    const order = namesIn(list);
    $("#spoken").textContent =
      `${card.id} is now ${order.indexOf(card.id) + 1} of ${order.length}.`;
    setTriggerValue("move", { order, number: ++list.moves });
  }

  if (list.children.length !== data.cards.length) {
    list.replaceChildren(...data.cards.map((card) => newCard(card, data.d)));
  }
  const cards = data.cards.map(({ name }) => list.querySelector(`#${name}`));
  for (const [k, card] of cards.entries()) {
    describe(card, data.cards[k]);
    if (!data.canMove) continue;
    card.tabIndex = 0;
    card.onkeydown = (event) => moveByKey(card, event, send);
    card.onpointerdown = (event) => drag(card, event, send);
  }
  const isOvertaken = data.answers && data.answers !== list.moves;
  if (!isOvertaken && !$(".held")) arrange(cards);

  for (const [name, colour] of Object.entries(data.colours)) {
    list.style.setProperty(`--${name}`, colour);
  }
  const rows = Math.ceil(cards.length / MOST_ABREAST);
  list.style.setProperty("--columns", Math.ceil(cards.length / rows));
  $(".cards").classList.toggle("many", rows > 1);
  $("#hint").textContent = data.canMove ? HINT : FIXED_HINT;
}

const namesIn = (list) => [...list.children].map((card) => card.id);

function describe(card, { name, meaning, share }) {
  const served = share ? `served in ${share} of the steps` : "hardly ever served";
  card.title = `${name}: ${meaning}, ${served}`;
  card.ariaLabel = card.title;
  card.classList.toggle("idle", !share);
  card.lastChild.textContent = share;
}

function moveByKey(card, event, send) {
  if (!(event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const place = [...card.parentNode.children].indexOf(card);
  const wanted = Math.min(
    Math.max(place + KEYS[event.key], 0),
    card.parentNode.children.length - 1,
  );
  if (wanted === place) return;
  arrange(withCardAt(card, wanted), card);
  send(card);
}

/** The others make way as it moves, but only its release is a move. */
function drag(card, press, send) {
  const list = card.parentNode;
  if (press.button !== 0 || list.querySelector(".held")) return;
  const before = [...list.children];
  const places = before.map(placeOf);
  const [startX, startY] = placeOf(card);

  function follow({ clientX, clientY }) {
    const [x, y] = [startX + clientX - press.clientX, startY + clientY - press.clientY];
    const distances = places.map(([left, top]) => Math.hypot(left - x, top - y));
    arrange(withCardAt(card, distances.indexOf(Math.min(...distances))), card);
    card.style.translate = `${x - card.offsetLeft}px ${y - card.offsetTop}px`;
  }

  function release() {
    card.onpointermove = card.onpointercancel = card.onlostpointercapture = null;
    card.classList.remove("held");
    card.style.translate = "";
    if (before.some((each, k) => each !== list.children[k])) send(card);
  }

  card.classList.add("held");
  card.setPointerCapture(press.pointerId);
  card.onpointermove = follow;
  card.onpointercancel = () => arrange(before, card);
  card.onlostpointercapture = release;
}

const placeOf = (card) => [card.offsetLeft, card.offsetTop];

function withCardAt(card, place) {
  const cards = [...card.parentNode.children].filter((each) => each !== card);
  cards.splice(place, 0, card);
  return cards;
}

/** A card that left the document would lose the focus and the pointer, so the others go round it. */
function arrange(cards, still = cards.find((card) => card.matches(":focus")) ?? cards[0]) {
  if (cards.every((card, k) => card === still.parentNode.children[k])) return;
  const before = cards.map(placeOf);
  const place = cards.indexOf(still);
  still.before(...cards.slice(0, place));
  still.after(...cards.slice(place + 1));
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  for (const [k, card] of cards.entries()) {
    const [x, y] = placeOf(card).map((now, axis) => before[k][axis] - now);
    if ((x || y) && !card.matches(".held")) card.animate({ translate: [`${x}px ${y}px`, 0] }, 150);
  }
}

function newCard({ name, isGreen, neighbours }, d) {
  const card = Object.assign(document.createElement("div"), { id: name, className: "card" });
  const label = Object.assign(document.createElement("b"), { textContent: name });
  card.role = "option";
  card.append(picture(isGreen, neighbours, d), label, document.createElement("span"));
  return card;
}

/** The vertex and its d edges. Those to red neighbours are stubs. */
function picture(isGreen, neighbours, d) {
  const svg = shape("svg", { viewBox: "-24 -24 48 48", "aria-hidden": true });
  const radius = Math.min(4.5, 42 / d);
  for (let k = 0; k < d; k++) {
    const [angle, length] = [(2 * Math.PI * k) / d, k < neighbours ? 18 : 12];
    const [x, y] = [length * Math.sin(angle), -length * Math.cos(angle)];
    svg.append(shape("line", { x2: x, y2: y, "stroke-width": radius / 3 }));
    if (k < neighbours) svg.append(shape("circle", { cx: x, cy: y, r: radius }));
  }
  const square = { x: -7, y: -7, width: 14, height: 14, rx: 2 };
  svg.append(isGreen ? shape("circle", { r: 7, class: "itself" }) : shape("rect", square));
  return svg;
}

function shape(tag, attributes) {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}
