"""A table gives its own graph, or a refusal that shows the choice. It never gives another one."""

import itertools
import random

import networkx as nx
import pytest

from tests.formats.samples import named_edges
from vbw_core import InputError, read_graph

PETERSEN, PRISM = list(nx.petersen_graph().edges), list(nx.circular_ladder_graph(3).edges)
WORDS = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ida", "Jo"]
NAMES = {"from 0": str, "from 100": lambda v: str(100 + 7 * v), "words": WORDS.__getitem__}
each_naming = pytest.mark.parametrize("name", NAMES.values(), ids=NAMES)


def rows(edges, form="{u} {v}", name=str):
    return "".join(
        form.format(u=name(u), v=name(v), k=k, t=900 + 20 * (k // 2), day=k // 4, odd=k % 2) + "\n"
        for k, (u, v) in enumerate(edges)
    )


def edges_of(text, **choices):
    return named_edges(read_graph(text.encode(), **choices).graph)


def expected(edges, name=str):
    return {frozenset(map(name, edge)) for edge in edges}


@each_naming
@pytest.mark.parametrize("between", " ,\t")
@pytest.mark.parametrize(
    ("form", "columns"),
    [
        ("{t} {u} {v}", "2,3"),
        ("{day} {u} {v}", "2,3"),
        ("{t} {u} {v} {odd}", "2,3"),
        ("{t} {u} {v} c{odd} c{day}", "2,3"),
        ("{t} {day} {u} {v}", "3,4"),
        ("{u} {t} {v}", "1,3"),
        ("2026-01-0{day} {u} {v}", "2,3"),
        ("e{k} {u} {v}", "2,3"),
        ("7 {u} {v}", "2,3"),
    ],
)
def test_the_ends_are_the_columns_that_share_their_values(form, columns, between, name):
    text = rows(PETERSEN, form.replace(" ", between), name)
    try:
        assert edges_of(text) == expected(PETERSEN, name)
    except InputError as refusal:
        assert f"--columns {columns}" in str(refusal) or "two columns" in str(refusal)
    assert edges_of(text, columns=columns) == expected(PETERSEN, name)


def test_a_first_column_that_counts_up_may_be_an_end():
    assert edges_of("a,b,note\n1,2,x\n2,3,y\n3,1,y\n") == expected(["12", "23", "31"])


@pytest.mark.parametrize("seed", range(20))
def test_small_weights_do_not_compete_with_the_ends(seed):
    chance, edges = random.Random(seed), nx.random_regular_graph(3, 12, seed).edges
    text = "".join(f"{u} {v} {chance.randint(0, 9)}\n" for u, v in edges)
    assert edges_of(text) == expected(edges)


@each_naming
@pytest.mark.parametrize("columns", [None, "1,2"])
@pytest.mark.parametrize(
    "header", ["", "u v time\n", "u v score\n", "from to value\n", "# u v x\n"]
)
def test_a_zero_that_is_no_weight_removes_no_edge(header, columns, name):
    text = header + rows(PETERSEN, "{u} {v} {day}", name)
    assert edges_of(text, columns=columns) == expected(PETERSEN, name)


@pytest.mark.parametrize("header", ["u,v,Weight\n", "#u,v,weight\n", "# from to weight\n"])
def test_a_zero_weight_is_no_edge(header):
    assert edges_of(header + rows(PETERSEN, "{u},{v},{odd}")) == expected(PETERSEN[1::2])


@pytest.mark.parametrize("n", [10, 120])
@pytest.mark.parametrize(
    "pairs",
    [
        itertools.combinations,
        itertools.permutations,
        itertools.combinations_with_replacement,
        lambda vertices, k: itertools.product(vertices, repeat=k),
    ],
)
def test_a_zero_in_a_table_of_all_pairs_is_no_edge(pairs, n):
    graph = nx.random_regular_graph(3, n, seed=1)
    text = "".join(f"{u} {v} {int(graph.has_edge(u, v))}\n" for u, v in pairs(range(n), 2))
    assert edges_of(text) == expected(graph.edges)


@pytest.mark.parametrize("columns", [None, "1,2", "gene1,gene2"])
@pytest.mark.parametrize("mark", ["#", "# ", "%"])
def test_a_header_may_begin_as_a_comment(mark, columns):
    name = NAMES["words"]
    text = f"{mark}gene1\tgene2\tid\tfusion\n" + rows(PETERSEN, "{u}\t{v}\tP{k}\t0", name)
    read = read_graph(text.encode(), columns=columns)
    assert named_edges(read.graph) == expected(PETERSEN, name)
    assert read.notes == ("The edges are in columns 1 and 2. Not used: “id”, “fusion”.",)


@pytest.mark.parametrize(
    ("text", "doubt", "edges"),
    [
        ("a,a\nb,b\nc,c\n", "no edge", 0),
        ("1,1\n1,2\n2,2\n2,3\n3,3\n3,1\n", "3 of its rows as loops", 3),
        ("user,item\n3,3\n" + rows(PETERSEN, "{u},{v}"), "1 of its rows as loops", 15),
        ("source,size\nAnn,5\nAnn,6\nBo,7\nBo,5\n", "share no value", 4),
        ("id,label\n1,Ann\n2,Bo\n3,Cy\n4,Di\n", "share no value", 4),
    ],
)
def test_a_guess_that_speaks_against_itself_is_refused_but_a_choice_is_obeyed(text, doubt, edges):
    with pytest.raises(InputError, match=rf"--format edgelist.*{doubt}"):
        edges_of(text)
    assert len(edges_of(text, format="edgelist")) == len(edges_of(text, columns="1,2")) == edges


@each_naming
@pytest.mark.parametrize("choices", [{}, {"format": "edgelist"}, {"columns": "1,2"}], ids=str)
@pytest.mark.parametrize(
    "titles",
    [
        ("# Graph 1", "# Graph 2"),
        ("% graph_0 (n=10)", "\n% graph_1 (n=6)"),
        ("# Petersen graph", "# prism graph"),
        ("Graph A", "Graph B"),
        ("Graph 1:", "\nGraph 2:"),
        ("", "# Graph 2"),
        ("from to\n# Graph 1", "# Graph 2"),
    ],
    ids=str,
)
def test_index_chooses_among_graphs_under_titles(titles, choices, name):
    text = f"{titles[0]}\n{rows(PETERSEN, name=name)}{titles[1]}\n{rows(PRISM, name=name)}"
    assert read_graph(text.encode(), **choices).count == 2
    assert edges_of(text, **choices) == expected(PETERSEN, name)
    assert edges_of(text, index=2, **choices) == expected(PRISM, name)


@each_naming
@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("graph,source,target", "@,{u},{v}"),
        ("u\tv\tGraph ID", "{u}\t{v}\tG@"),
        ("#graph u v", "@ {u} {v}"),
    ],
)
def test_index_chooses_among_graphs_in_a_column(header, form, name):
    first, second = (
        rows(g, form.replace("@", k), name) for g, k in ((PETERSEN, "1"), (PRISM, "2"))
    )
    assert edges_of(f"{header}\n{first}{second}") == expected(PETERSEN, name)
    assert edges_of(f"{header}\n{first}{second}", index=2) == expected(PRISM, name)


@each_naming
@pytest.mark.parametrize("shift", ["", "9"], ids=["same names", "other names"])
@pytest.mark.parametrize(
    ("above", "between", "first", "second"),
    [
        ("# Petersen\n", "# prism\n", "{u} {v}", "{u} {v}"),
        ("# seed=1\n", "# seed=2\n", "{u},{v}", "{u},{v}"),
        ("Petersen\n", "\nPrism\n", "{u} {v}", "{u} {v}"),
        ("Network A\n", "Network B\n", "{u} {v}", "{u} {v}"),
        ("Network 1\n", "Network 2\n", "{u} {v}", "{u} {v}"),
        ("Petersen graph\n", "\nPrism graph\n", "{u} {v}", "{u} {v}"),
        ("First one\n", "\nThe second\n", "{u},{v}", "{u},{v}"),
        ("from,to\n", "from,to\n", "{u},{v}", "{u},{v}"),
        ("network,from,to\n", "", "a,{u},{v}", "b,{u},{v}"),
        ("", "", "{u} {v} a", "{u} {v} b"),
    ],
)
def test_other_graphs_are_never_merged(above, between, first, second, shift, name):
    text = above + rows(PETERSEN, first, name) + between
    text += rows(PRISM, second, lambda v: shift * 3 + name(v))
    try:
        assert edges_of(text) == expected(PETERSEN, name)
    except InputError as refusal:
        assert any(word in str(refusal) for word in ("graph", "Line"))


@each_naming
@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize(
    "titles",
    [("First graph", "Second graph"), ("Graph one", "Graph two"), ("Pentagon GRAPH", "Star GRAPH")],
)
def test_graphs_that_share_their_vertices_and_no_edge_are_not_merged(titles, gap, name):
    pentagon, star = ([(v, (v + step) % 5) for v in range(5)] for step in (1, 2))
    text = f"{titles[0]}\n{rows(pentagon, name=name)}{gap}{titles[1]}\n{rows(star, name=name)}"
    try:
        assert edges_of(text) == expected(pentagon, name)
    except InputError as refusal:
        assert "# Graph 2" in str(refusal)


def test_graphs_under_titles_of_one_word_get_a_remedy_that_works():
    with pytest.raises(InputError, match="# Graph 2"):
        edges_of(f"# Petersen\n{rows(PETERSEN)}# prism\n{rows(PRISM)}")
    mended = f"# Petersen\n{rows(PETERSEN)}# Graph 2\n{rows(PRISM)}"
    assert edges_of(mended, index=2) == expected(PRISM)


@pytest.mark.parametrize("between", ["\n", "# the rest of the graph\n"])
def test_a_break_within_one_graph_changes_nothing(between):
    text = "# mine\n" + rows(PETERSEN[:7]) + between + rows(PETERSEN[7:])
    assert edges_of(text) == expected(PETERSEN)


@pytest.mark.parametrize("between", ",;\t ")
@pytest.mark.parametrize(
    ("cell", "name"),
    [
        ('"Ann\nLee"', "Ann Lee"),
        ('"Ann ""A""\r\n1,2"', 'Ann "A" 1,2'),
        (r'"Ann \"A\", Lee"', 'Ann "A", Lee'),
        (r'"5\" disk"', '5" disk'),
        (r'"Ann \"A\""', 'Ann "A"'),
        ('"C:\\"', "C:\\"),
    ],
)
def test_a_quoted_cell_may_hold_a_line_break_or_a_quote(cell, name, between):
    text = f'source|target\n{cell}|"Bo"\nBo|Cy\nCy|{cell}\n'.replace("|", between)
    assert edges_of(text) == expected([(name, "Bo"), ("Bo", "Cy"), ("Cy", name)])


def test_lines_keep_their_numbers_beneath_a_cell_with_a_line_break():
    with pytest.raises(InputError, match=r"Line 5: .*missing"):
        edges_of('u,v,note\n1,2,"one\n3,4"\n2,3,x\n,3,x\n')


def test_a_spreadsheets_title_rows_are_no_graph():
    assert edges_of("My report,,\n,,\ngraph,u,v\n" + rows(PETERSEN, "1,{u},{v}")) == expected(
        PETERSEN
    )


@pytest.mark.parametrize(
    "form",
    [
        "({u}, {v})",
        "({u}, {v}),",
        "[{u}, {v}]",
        "('v{u}', 'v{v}'),",
        "({u}, {v}, 1.5),",
        "{u} -- {v}",
    ],
)
def test_edges_in_any_notation_are_not_merged_across_titles(form):
    first, second = rows(PETERSEN, form), rows(PRISM, form)
    with pytest.raises(InputError, match="# Graph 2"):
        edges_of(f"# G 1\n{first}# G 2\n{second}")
    assert len(edges_of(f"# G 1\n{first}# G 2\n{second}", format="edgelist")) > len(PETERSEN)
    assert len(edges_of(f"# Graph 1\n{first}# Graph 2\n{second}", index=2)) == len(PRISM)


def test_pairs_are_not_merged_across_a_gap_that_repeats_edges():
    with pytest.raises(InputError, match="another graph may begin on line 17"):
        edges_of(rows(PETERSEN, "({u}, {v})") + "\n" + rows(PRISM, "({u}, {v})"))


def test_lists_of_pairs_are_chosen_by_their_titles():
    assert edges_of(f"# Graph 1\n{PETERSEN}\n# Graph 2\n{PRISM}\n", index=2) == expected(PRISM)


def test_a_table_with_both_ends_in_one_cell_is_refused_with_that_doubt():
    text = "SUID,interaction,name,shared name\n" + rows(
        PETERSEN, "8{k},pp,{u} (pp) {v},{u} (pp) {v}", WORDS.__getitem__
    )
    with pytest.raises(InputError, match="give each end its own column"):
        edges_of(text)


@pytest.mark.parametrize(
    "text", ['{"a\\nb": ["a b"]}', '{"links": [{"source": "a\\nb", "target": "a b"}]}']
)
def test_json_keeps_a_line_break_in_a_name(text):
    assert edges_of(text) == {frozenset(["a\nb", "a b"])}


@pytest.mark.parametrize("text", ['[["a\\nb", "c"]]', '[{"source": "a\\nb", "target": "c"}]'])
def test_a_table_in_json_says_that_a_line_break_became_a_space(text):
    read = read_graph(text.encode())
    assert read.graph.names == ("a b", "c")
    assert "Line breaks" in read.notes[0]
