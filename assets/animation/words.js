// Small pieces of English.

import SENTENCES from "vbw/sentences";

/** One of sentences.json, which Python fills in too, for a GIF or a PDF. */
export function say(key, values = {}) {
  return SENTENCES[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function counted(count, one, many = `${one}s`) {
  return count === 1 ? `one ${one}` : `${count} ${many}`;
}

export function vertices(count) {
  return counted(count, "vertex", "vertices");
}

export function subscript(number) {
  return String(number).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]);
}

export function gainText(gain) {
  return gain.toPrecision(3);
}

export function shortened(name, most) {
  const letters = [...name];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : name;
}
