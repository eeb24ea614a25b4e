// What the player needs to know about a graph.

export function adjacency(n, edges) {
  const neighbours = Array.from({ length: n }, () => []);
  for (const { from, to } of edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return neighbours;
}

export function largestDegree(neighbours) {
  return Math.max(...neighbours.map((row) => row.length), 1);
}

/** The vertices at distance 0, 1, … from x0, each layer in the order of its parents. */
export function layersAround(neighbours, x0) {
  const seen = new Set([x0]);
  const layers = [];
  for (let layer = [x0]; layer.length; ) {
    layers.push(layer);
    layer = layer.flatMap((v) => neighbours[v]).filter((w) => !seen.has(w) && seen.add(w));
  }
  return layers;
}

/** Each vertex's green neighbours, counted from the graph. */
export function greenCounts(neighbours, red) {
  return Uint16Array.from(neighbours, (row) => row.reduce((sum, w) => sum + !red[w], 0));
}

/** How many of the chosen vertices have each count from 0 to `most`. */
export function histogram(counts, isChosen, most) {
  const sizes = new Array(most + 1).fill(0);
  for (const [v, count] of counts.entries()) {
    sizes[count] += isChosen(v) ? 1 : 0;
  }
  return sizes;
}

export function total(numbers) {
  return numbers.reduce((sum, number) => sum + Number(number), 0);
}
