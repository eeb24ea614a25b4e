// Shapes on a canvas. Each is a text, or many lines or ovals that look alike.

export function paint(context, shapes, typeface) {
  context.save();
  context.lineJoin = "round";
  context.textBaseline = "middle";
  for (const shape of shapes) {
    context.globalAlpha = shape.opacity ?? 1;
    context.setLineDash(shape.dash ?? []);
    if (shape.text === undefined) draw(context, shape);
    else write(context, shape, typeface);
  }
  context.restore();
}

function draw(context, { lines = [], ovals = [], colour, width, fill, holes }) {
  Object.assign(context, { strokeStyle: colour, lineWidth: width, fillStyle: fill });
  for (const [x, y, u, v] of lines) {
    context.beginPath(); // one path of many crossing lines is far slower
    context.moveTo(x, y);
    context.lineTo(u, v);
    context.stroke();
  }
  context.beginPath();
  for (const [x, y, across, up = across] of ovals) {
    context.moveTo(x + across, y);
    context.ellipse(x, y, across, up, 0, 0, 2 * Math.PI);
  }
  if (fill) context.fill(holes ? "evenodd" : "nonzero");
  else context.stroke();
}

/** With `hasScripts`, what stands in _{…} is a subscript. */
function write(context, { text, at, size, colour, weight = 600, outline, hasScripts }, typeface) {
  const pieces = (hasScripts ? text.split(/_\{(.*?)\}/) : [text]).map((piece, k) => {
    const font = `${weight} ${k % 2 ? 0.78 * size : size}px ${typeface}`;
    context.font = font;
    return { piece, font, width: context.measureText(piece).width, drop: k % 2 ? 0.27 : 0.05 };
  });
  let x = at[0] - pieces.reduce((sum, { width }) => sum + width, 0) / 2;
  Object.assign(context, { fillStyle: colour, strokeStyle: outline, lineWidth: 0.35 * size });
  for (const { piece, font, width, drop } of pieces) {
    context.font = font;
    if (outline) context.strokeText(piece, x, at[1] + drop * size);
    context.fillText(piece, x, at[1] + drop * size);
    x += width;
  }
}
