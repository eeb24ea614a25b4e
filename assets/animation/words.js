// Small pieces of English.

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
