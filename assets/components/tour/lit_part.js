// Keeps a step's lit part in sight beneath the card, which assets/tour.css holds at the top.

const AIR = 8; // pixels around a part, for its outline
const LOOK_MS = 150;
let followed = null;

/** Scrolls as the step's parts arrive, until the visitor takes over. */
export function followLitPart(card, { id, answer, light, lit }) {
  if (followed?.card === card && followed.id === id && followed.answer === answer) return;
  if (followed?.id !== id) dispatchEvent(new Event("tourstep")); // the charts forget their zoom
  followed?.stop();
  let last = null;
  let isTakenOver = false;

  function look() {
    if (!card.isConnected) return leave();
    if (isTakenOver) return;
    const player = playersPage();
    for (const view of [window, player?.defaultView]) {
      for (const type of ["pointerdown", "wheel"]) view?.addEventListener(type, takeOver, options);
    }
    const scroller = ancestor(card, ({ overflowY }) => overflowY === "auto");
    const page = scroller ?? document.scrollingElement;
    const top = bestScroll(page, card, [
      document.querySelector(lit) ?? player?.getElementById(light),
      player?.getElementById("stages") ?? figurePart(".chart") ?? figurePart("*"),
      player?.getElementById("play") ?? figurePart(".st-key-one-step"),
    ]);
    if (top !== last) page.scrollTop = top;
    last = top;
  }

  function takeOver() {
    isTakenOver = true;
  }

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  const sizes = new ResizeObserver(look);
  for (let box = card; box; box = box.parentElement) sizes.observe(box);
  const timer = setInterval(look, LOOK_MS); // parts move within the player without a word to us
  function stop() {
    listening.abort();
    sizes.disconnect();
    clearInterval(timer);
  }
  followed = { card, id, answer, stop };
}

function leave() {
  followed.stop();
  followed = null;
  dispatchEvent(new Event("tourstep"));
}

function figurePart(selector) {
  return document.querySelector(`.st-key-figure ${selector}`);
}

/** The document in the player's frame, if there is one and a sandbox does not hide it. */
function playersPage() {
  const hosts = document.querySelectorAll(".st-key-figure div");
  const frames = [...hosts].map((host) => host.shadowRoot?.querySelector("iframe"));
  return frames.find(Boolean)?.contentDocument;
}

/** The least scroll that shows the first of the `parts`, and then as much as it can of the next.
 * Of a part that is too tall, it shows the top. */
function bestScroll(page, card, parts) {
  const holder = ancestor(card, ({ position }) => position === "sticky");
  if (!holder) return 0; // the window is too low to hold the card
  let [least, most] = [0, page.scrollHeight - page.clientHeight];
  const allowed = (scroll) => Math.min(Math.max(scroll, least), most);
  for (const part of parts.filter((one) => one?.offsetHeight)) {
    const frame =
      part.ownerDocument === document ? null : part.ownerDocument.defaultView.frameElement;
    const { top, height } = part.getBoundingClientRect();
    const y = page.scrollTop + top + (frame?.getBoundingClientRect().top ?? 0);
    const atTop = y - holder.offsetHeight - AIR;
    const atBottom = y + height + AIR - page.clientHeight;
    [least, most] = [allowed(Math.min(atBottom, atTop)), allowed(atTop)];
  }
  return Math.round(least);
}

function ancestor(part, hasStyle) {
  let box = part.parentElement;
  while (box && !hasStyle(getComputedStyle(box))) box = box.parentElement;
  return box;
}
