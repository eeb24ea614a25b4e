import pytest

from vbw_core import InputError
from vbw_core.experiments.annealed import read_annealed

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
