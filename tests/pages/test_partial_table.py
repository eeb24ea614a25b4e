from dataclasses import replace

from tests.pages.app import opened, upload, words
from vbw_core import sweep
from vbw_core.experiments.presets import PRESETS
from vbw_core.sweeps.file_format import sweep_text


def test_a_partial_table_1_says_so_on_the_page():
    grid = PRESETS["table-1"]
    first = sweep(grid.degrees[:1], grid.sizes[:1], offsets=grid.offsets, graphs=1, runs=1)
    app = upload(opened("Experiments?more=on"), "runs.csv", sweep_text(replace(first, grid=grid)))
    assert "Table 1 of the paper" in words(app) and not app.exception
    assert f"**Unfinished sweep: {len(first.runs)} of {grid.count:,} runs.**" in words(app)
