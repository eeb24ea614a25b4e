// Fetches a file from pages/widgets/parcels.py, and saves it. Its progress stands outside
// Streamlit's elements, so that it stays while the visitor goes on to other things.

const KEPT_MS = 60_000;

export default function mount({ data }) {
  window.vbwFetched ??= new Set();
  if (window.vbwFetched.has(data.token)) return; // the page offers it until the request is there
  window.vbwFetched.add(data.token);
  receive(data);
}

async function receive({ address, token, name, type, size }) {
  const words = element("span");
  const bar = element("progress", { max: size, ariaLabel: `Receiving ${name}` });
  const notice = element("div");
  notice.append(words, bar);
  tray().append(notice);
  function tell(bytes) {
    bar.value = bytes;
    words.textContent = `Receiving ${name}: ${megabytes(bytes)} of ${megabytes(size)} MB`;
  }
  tell(0);
  try {
    const pieces = await fetched(address, token, tell);
    const file = new Blob(pieces, { type });
    if (file.size !== size) throw new Error("The file is cut short.");
    save(file, name);
    notice.remove();
  } catch {
    const close = element("button", { textContent: "Close", onclick: () => notice.remove() });
    notice.role = "alert";
    notice.replaceChildren(
      `The connection broke before ${name} was here; ask for it again.`,
      close,
    );
  }
}

async function fetched(address, token, onProgress) {
  const response = await fetch(address, { method: "POST", body: token });
  if (!response.ok) throw new Error(response.statusText);
  const reader = response.body.getReader();
  const pieces = [];
  let bytes = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
    bytes += piece.value.length;
    onProgress(bytes);
  }
  return pieces;
}

function save(file, name) {
  const href = URL.createObjectURL(file);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** assets/page.css places it. */
function tray() {
  const made = document.querySelector(".arriving-files");
  return made ?? document.body.appendChild(element("div", { className: "arriving-files" }));
}

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
