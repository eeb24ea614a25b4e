"""Whether reading takes linear time: python -m benchmarks.long_runs [PLACE]...

A long run of each separator, bracket, quote or short line is put into each place of a file, at two
sizes. Eight times the length should take eight times the CPU time; a search that starts again at
each character takes 64 times. A refusal counts as a reading.
"""

import sys
import time
from contextlib import suppress

from vbw_core import InputError, read_graph

SMALL, LARGE = 2_500, 20_000  # characters
MOST_GROWTH = 24
NOISE = 0.05  # seconds, below which a ratio says nothing
RUNS = [
    *" \t\n,;|:.-=>→()[]{}<\"'\\#%/*01a\xa0\f",
    *("1 ", "1,", "1;", "1:", "a ", ", ", '" ', '\\"', "/* ", "[]", "()", "{' ", " {'", "1..9999,"),
    *("end", "n1 ", "np.a(", "1\n", "a\n", "#\n", "1 2\n", "a\n1\n", "1: 2\n", "0 1\n\n"),
    *(") ", "d", '"a"+', "1 2  3 4\n1 2\n", "f'{a}'", "b'a' "),
    *('{"a{k}": 1},', "{k} ", "a{k},", "{k}: {k}\n", "a{k} {k}\n", '"{k};" {k}\n'),  # {k} counts up
]
# The run stands for the @.
PLACES = {
    "alone": "@",
    "start": "@x\n1 2\n2 3\n",
    "first line": "1@x 2\n2 3\n3 1\n",
    "header": "a,b@x\nc,d\nd,e\n",
    "last line": "1 2\n2 3\n3 1\n3 4@x",
    "title": "Graph 1, order 3@x\n0 : 1 2;\n1 : 0 2;\n2 : 0 1;\n",
    "label": "a@b: c\nc: d\n",
    "list": "1: 2 3\n2: 1 3\n3: 1 2@x\n",
    "brackets": "[[2, 3], [1, 3], [1, 2@]]",
    "after brackets": "[(1, 2), (2, 3)]@x",
    "records": '[@{"source": 1, "target": 2}]',
    "weights": "(1 2)@x\n",
    "tuples": "(0, 1) (1, 1@x\n",
    "dashes": "a -- b\nb -- c\nc@x -- a\n",
    "attributes": "a b {}\nb c {'weight': 1@x\n",
    "commands": "n@x\nn=3 g\n1 2;\n2;\n.\n",
    "signature": "graph@x",
    "dreadnaut": "n=3 g\n1 2;\n2@;\n.\n",
    "json": '{"a": ["b"], "b": [@]}',
    "dot": "graph {\na -- b @ }",
    "gml": "graph [ node [ id 1 @ ] ]",
    "graphml": "<graphml><graph><node id='a'/>@</graph></graphml>",
    "gexf": "<?xml version='1.0'?><gexf><graph><nodes>@</nodes></graph></gexf>",
    "pajek": "*Vertices 2\n1 @x\n*Edges\n1 2\n",
    "mtx": "%%MatrixMarket matrix coordinate pattern general\n% @x\n2 2 1\n1 2\n",
    "dimacs": "p edge 2 1\ne 1 2@\n",
    "steiner": "SECTION Graph\nNodes 2\nEdges 1\nE 1 2 @\nEND\n",
    "graph6": ">>graph6<<I@\n",
    "sparse6": ":Fa@\n",
    "rnd": "Nombre del problema: x\n2 2 1\n1 2@\n",
    ".metis": "2 1\n2@\n1\n",
    ".gset": "2 1\n1 2@\n",
    ".sif": "a pp b@\n",
}


def file_with(place: str, run: str, length: int) -> bytes:
    repeated = "".join(run.replace("{k}", str(k)) for k in range(length // len(run)))
    return PLACES[place].replace("@", repeated).encode()


def seconds(place: str, run: str, length: int) -> float:
    data, began = file_with(place, run, length), time.process_time()
    with suppress(InputError):
        read_graph(data, name=f"graph{place}" if place[0] == "." else "")
    return time.process_time() - began


def growth(place: str, run: str) -> tuple[float, float]:
    """The ratio and the larger file's seconds. A high ratio is measured again: it may be chance."""
    small = large = float("inf")
    for _ in range(3):
        if (large := min(large, seconds(place, run, LARGE))) < NOISE:
            return 0, large
        small = min(small, seconds(place, run, SMALL))
        if large < MOST_GROWTH / 2 * small:
            break
    return large / small, large


def main() -> None:
    steep = 0
    for place in sys.argv[1:] or PLACES:
        found = {run: growth(place, run) for run in RUNS}
        steepest = sorted(found, key=found.__getitem__, reverse=True)
        too_steep = [run for run in steepest if found[run][0] > MOST_GROWTH]
        for run in too_steep or steepest[:1]:
            ratio, large = found[run]
            shown = f"{ratio:4.1f} times" if ratio else "too quick"
            print(f"{place:15}{run!r:20}{shown:11}{large:7.3f} s", flush=True)
        steep += len(too_steep)
    sys.exit(f"{steep} grew more than {MOST_GROWTH} times." if steep else 0)


if __name__ == "__main__":
    main()
