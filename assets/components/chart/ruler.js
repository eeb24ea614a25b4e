// Measures and wraps texts in Plotly's markup, in the font that the browser really has.

export const LINE = 1.3; // Plotly's line height, in font sizes
const BREAKS = /(?<![=≤]) (?![=≤])/; // "d = 4" stays together
const LETTERS = /<[^>]*>|&[^;]+;|./gu;

export function rulerFor(family) {
  const canvas = document.createElement("canvas").getContext("2d");

  function widthOf(line, size, isBold = line.includes("<b>")) {
    canvas.font = `${isBold ? "bold" : ""} ${size}px ${family}`;
    return canvas.measureText(line.replace(/<[^>]*>/g, "").replace(/&[^;]+;/g, "&")).width;
  }

  function wrapLine(line, size, room) {
    const isBold = line.includes("<b>");
    const fits = (text) => widthOf(text, size, isBold) <= room;
    const lines = [];
    for (const word of line.trim().split(BREAKS)) {
      const pieces = fits(word) ? [word] : (word.match(LETTERS) ?? []);
      for (const [k, piece] of pieces.entries()) {
        const longer = `${lines.at(-1)}${k ? "" : " "}${piece}`;
        if (lines.length && fits(longer)) lines[lines.length - 1] = longer;
        else lines.push(piece);
      }
    }
    return lines.map((text) => ({ text, width: widthOf(text, size, isBold) }));
  }

  /** The text in lines no wider than `room`, and the pixels that it then takes. */
  return function wrap(text, size, room = Infinity) {
    const lines = text ? text.split("<br>").flatMap((line) => wrapLine(line, size, room)) : [];
    return {
      text: lines.map((line) => line.text).join("<br>"),
      size,
      width: Math.max(0, ...lines.map((line) => line.width)),
      height: lines.length * LINE * size,
    };
  };
}
