// Applies a run's record, which vbw_core/figures/growth/record.py describes. Nothing is decided here.

/** The array at each step. Steps that change nothing share it. */
function applied(changes, start) {
  let now = start;
  return changes.map((each = []) => {
    if (each.length) now = now.slice();
    for (let k = 0; k < each.length; k += 2) now[each[k]] = each[k + 1];
    return now;
  });
}

/** A track whose steps are whole. */
export function unpacked(track, { blank, nodes }, { edges }) {
  const steps = track.steps.map((step) => ({ ...blank, ...step }));
  const starts = {
    look: new Uint8Array(nodes.length),
    count: new Uint16Array(nodes.length),
    score: new Array(nodes.length).fill("0"),
    edge: new Int8Array(edges.length),
  };
  for (const [name, start] of Object.entries(starts)) {
    const changes = steps.map((step) => step.changes[name]);
    for (const [k, array] of applied(changes, start).entries()) steps[k][name] = array;
  }
  return { ...track, steps };
}

/** One of a track's layouts, with the vertices' `places` at each step. */
export function arranged({ layouts, steps }, name, n) {
  const layout = layouts[name];
  const moves = steps.map((_, k) => layout.moves[k]);
  const spots = applied(moves, [...Array(n).keys()]);
  const places = new Map([...new Set(spots)].map((at) => [at, at.map((k) => layout.spots[k])]));
  return {
    ...layout,
    places: spots.map((at) => places.get(at)),
    inTree: new Set(layout.tree.flat()),
  };
}
