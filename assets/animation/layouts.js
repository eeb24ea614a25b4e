// A layout gives, for a step, each vertex's place in the square from −1 to 1, and guides to draw.

import { layersAround } from "vbw/graph";
import { sideOf } from "vbw/scene";

const GOLDEN = (Math.sqrt(5) - 1) / 2;

export const LAYOUTS = { rings, force, sides };

function force({ nodes }) {
  const places = nodes.map(({ x, y }) => [x, y]);
  return { placesAt: () => places, rings: [], headings: [] };
}

function rings({ neighbours, x0 }) {
  const layers = layersAround(neighbours, x0);
  const reached = new Set(layers.flat());
  const others = [...neighbours.keys()].filter((v) => !reached.has(v));
  const all = others.length ? [...layers, others] : layers;
  const angles = [];
  const ring = [];
  const radii = [];
  let inside = 0;
  for (const [r, layer] of all.entries()) {
    inside += layer.length;
    // Between even spacing and equal area for each vertex, so that crowded rings lie far out.
    const byArea = Math.sqrt((inside - 1) / (neighbours.length - 1));
    radii.push(0.6 * (r / Math.max(all.length - 1, 1)) + 0.4 * byArea);
    for (const [k, v] of layer.entries()) {
      angles[v] = (2 * Math.PI * (k + 0.5)) / layer.length + 0.15 * r;
      ring[v] = radii[r];
    }
  }
  const places = slidApart(ring, angles);
  // Ring r runs between layers r and r + 1, so it encloses the ball of radius r.
  const between = radii.slice(1).map((outer, r) => (radii[r] + outer) / 2);
  return { placesAt: () => places, rings: between, headings: [] };
}

/** Where rings lie close, vertices slide along them until they do not overlap. */
function slidApart(radii, angles) {
  const place = (angle, v) => [radii[v] * Math.sin(angle), -radii[v] * Math.cos(angle)];
  const spacing = 1.7 / Math.sqrt(angles.length);
  for (let round = 0; round < 40; round++) {
    const places = angles.map(place);
    for (const [v, [x, y]] of places.entries()) {
      for (let u = 0; u < v; u++) {
        const overlap = spacing - Math.sqrt(2 * (x - places[u][0]) ** 2 + (y - places[u][1]) ** 2);
        if (overlap > 0) {
          const push = 0.15 * overlap * (Math.sin(angles[v] - angles[u]) < 0 ? -1 : 1);
          angles[v] += push / Math.max(radii[v], spacing);
          angles[u] -= push / Math.max(radii[u], spacing);
        }
      }
    }
  }
  return angles.map(place);
}

/** A vertex keeps its slot while it stays on a side, so that only those that change move. */
function sides({ nodes }, frames) {
  const zones = { interior: [-0.78, 0.22], boundary: [-0.2, 0.17], green: [0.62, 0.38] };
  const taken = { interior: new Set(), boundary: new Set(), green: new Set() };
  const room = { interior: 1, boundary: 1, green: 1 };
  let held = [];
  const slotsAt = frames.map((frame) => {
    const now = nodes.map((_, v) => sideOf(frame, v));
    for (const [v, { side, slot }] of held.entries()) {
      if (side !== now[v]) taken[side].delete(slot);
    }
    held = now.map((side, v) => {
      if (held[v]?.side === side) return held[v];
      let slot = 0;
      while (taken[side].has(slot)) slot++;
      taken[side].add(slot);
      room[side] = Math.max(room[side], slot + 1);
      return { side, slot };
    });
    return held;
  });
  const spots = {};
  for (const [side, [centre, width]] of Object.entries(zones)) {
    const lattice = Array.from({ length: room[side] }, (_, k) => [
      centre + width * (2 * ((k * GOLDEN + 0.5) % 1) - 1),
      -0.88 + (1.88 * (k + 0.5)) / room[side],
    ]);
    spots[side] = lattice.sort((a, b) => Math.abs(a[1]) - Math.abs(b[1]));
  }
  return {
    placesAt: (step) => slotsAt[step].map(({ side, slot }) => spots[side][slot]),
    rings: [],
    headings: Object.entries(zones).map(([text, [x]]) => ({ text, x })),
  };
}
