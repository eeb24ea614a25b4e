// The page around the player: the dashboard's address, theme and keyboard, or none in a saved file.

// Only the dashboard's player comes without a recording. Any other parent is left alone.
const waits = document.querySelector("#data").textContent === "null";
const host = waits && window.frameElement ? window.parent : null;
let linkIsNew = false;

/** Calls `open` with the page's own recording, or with each new one of the dashboard's. */
export function followRecordings(own, open) {
  let shown;
  function look() {
    const text = own === "null" ? host?.vbwRecording : own;
    if (!text || text === shown) return;
    shown = text;
    open(text);
  }
  host?.addEventListener("recording", look);
  addEventListener("pagehide", () => host?.removeEventListener("recording", look));
  look();
}

/** The values in the dashboard's link. The server has already refused bad ones. */
export function linkedSettings(names) {
  const query = new URLSearchParams(host?.location.search);
  const found = names.filter((name) => query.has(name));
  return Object.fromEntries(found.map((name) => [name, query.get(name)]));
}

export function writeLink(settings, defaults) {
  if (!host) return;
  const address = new URL(host.location);
  for (const [name, value] of Object.entries(settings)) {
    if (value === null || value === defaults[name]) address.searchParams.delete(name);
    else address.searchParams.set(name, value);
  }
  if (address.href !== host.location.href) {
    host.history.replaceState(host.history.state, "", address);
    linkIsNew = true;
  }
}

// Streamlit keeps its own copy of the address. We have it read ours only when the visitor turns
// to the rest of the page, so that playing costs the server nothing.
for (const type of ["pointermove", "pointerdown", "focusin"]) {
  listenToHost(type, (event) => {
    if (!linkIsNew || event.target === window.frameElement) return;
    linkIsNew = false;
    host.dispatchEvent(new host.PopStateEvent("popstate"));
  });
}

function listenToHost(type, listener) {
  host?.document.addEventListener(type, listener);
  addEventListener("pagehide", () => host?.document.removeEventListener(type, listener));
}

export function followTheme(onChange) {
  const root = document.documentElement;
  root.classList.toggle("alone", !host);
  function look() {
    const hasLightText = () =>
      Number(getComputedStyle(window.frameElement).color.match(/\d+/)?.[0]) > 128;
    const dark = host ? hasLightText() : matchMedia("(prefers-color-scheme: dark)").matches;
    if (host) {
      const { backgroundColor } = getComputedStyle(host.document.querySelector(".stApp"));
      root.style.setProperty("--ground", backgroundColor);
    }
    if (dark !== root.classList.contains("dark")) {
      root.classList.toggle("dark", dark);
      onChange();
    }
  }
  look();
  setInterval(look, 500); // Streamlit announces no change of theme
}

/** Keys pressed here, or on the dashboard while none of its controls has the focus. */
export function listenToKeys(onKey) {
  document.addEventListener("keydown", onKey);
  listenToHost("keydown", (event) => {
    if (event.target === host.document.body || event.target.matches("section")) onKey(event);
  });
}

/** On a phone the parts stand one above the other, and the frame grows to hold them. */
export function fitFrame() {
  if (!host) return;
  new ResizeObserver(() => {
    const stacked = getComputedStyle(document.querySelector("main")).display === "flex";
    const place = window.frameElement.closest(".stElementContainer");
    place.style.minHeight = stacked ? `${document.body.scrollHeight}px` : "";
  }).observe(document.body);
}
