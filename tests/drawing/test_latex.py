from vbw_core.drawing.table import Table


def test_a_long_heading_gets_several_lines_in_type_of_the_normal_size():
    headings = [f"the {word} bound that is known for every degree" for word in ("lower", "upper")]
    latex = Table(dict.fromkeys(headings, ".1f"), [(0.1, 0.2)]).to_latex()
    assert latex.count(r"\begin{tabular}[b]") == 2 and "small" not in latex


def test_too_many_columns_continue_beneath_with_the_columns_that_name_a_row():
    columns = {"d": "d", "n": "d"} | {f"run {k}": ".5f" for k in range(20)}
    rows = [(3, n, *(n + k / 100 for k in range(20))) for n in (1, 2)]
    latex = Table(columns, rows, "A note.").to_latex()
    assert latex.count(r"\toprule") == latex.count("\n3 & 2 & ") > 1
    assert all(latex.count(f"{cell:.5f}") == 1 for row in rows for cell in row[2:])
    assert latex.count("A note.") == 1


def test_a_heading_does_not_break_inside_a_formula():
    columns = {f"offset {k} (r_{{c}} − r₀)": "d" for k in range(8)}
    latex = Table(columns, [range(8)]).to_latex()
    assert r"\begin{tabular}[b]" in latex and latex.count("(r$_{c}$ $-$ r$_{0}$)") == 8
