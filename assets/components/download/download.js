// Saves a file from pages/widgets/outputs/downloads.py: a line of JSON, and then the content.

const KEPT_MS = 60_000;

export default function save({ data }) {
  const end = data.indexOf("\n".charCodeAt(0));
  const { id, name, type } = JSON.parse(new TextDecoder().decode(data.subarray(0, end)));
  window.vbwSaved ??= new Set();
  if (window.vbwSaved.has(id)) return; // Streamlit may mount a component again
  window.vbwSaved.add(id);
  const href = URL.createObjectURL(new Blob([data.subarray(end + 1)], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
