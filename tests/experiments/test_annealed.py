import pytest

from vbw_core import InputError, anneal, random_regular
from vbw_core.experiments.annealed import read_annealed
from vbw_core.experiments.small_graphs import anneal_sizes

HEAD = "d,n,fraction,seed,sweeps,width,alpha\n"


@pytest.mark.parametrize(
    "row",
    ["4,0,0.5,0,1,1,0.1", "4,10,7,0,1,1,0.1", "4,10,0.5,0,1,1,nan", "4", "x" * 200_000],
    ids=["no vertices", "c past 1", "no number", "cut short", "a huge field"],
)
def test_a_row_that_no_run_gives_is_refused(row, tmp_path):
    (tmp_path / "a.csv").write_text(HEAD + row)
    with pytest.raises(InputError, match="write it again"):
        read_annealed(tmp_path / "a.csv")


def test_each_row_is_the_run_of_its_own_seed():
    shares = []
    rows = list(anneal_sizes(3, (20, 40), 2, 0.4, 7, 10, shares.append))
    assert [(row.n, row.seed) for row in rows] == [(20, 7), (40, 7), (20, 8), (40, 8)]
    for row in rows:
        run = anneal(random_regular(3, row.n, row.seed), sweeps=10, fraction=0.4, seed=row.seed)
        assert (row.width, row.alpha) == (run.width, run.alpha)
    assert shares == sorted(shares) and shares[-1] == 1
