"""Links to a release's pages keep their paths, and their parameters keep being read."""

import pytest

from tests.pages.app import opened

# A link that shows the controls, and a value for each parameter that is not its default
LINKS = {
    "": "d=3 n=60 c=0.4 seed=1 width=one",
    "Growth?compare=on": "d=3 n=60 c=0.4 seed=1 offset=3 second_offset=4 optimum=off x0=5 "
    "layout=sides step=3 speed=2 about=on",
    "Growth": "process=pairing compare=on",
    "Trajectories?finish=greedy&simulate=on&view=phase": "d=3 epsilon=0.001 c=0.4 offset=1 "
    "n=2000 seed=1 scale=log phase=2 table=on equations=on against_epsilon=on printed=on width=one",
    "Trajectories": "finish=greedy simulate=off view=phases",
    "Bounds": "degrees=4-6 c=0.4 seed=1 about=on width=one",
    "Bounds?view=profile": "d=3",
    "Bounds?c=0.3": "view=profile",
    "Starting_radius": "d=3 c=0.4 seed=1 n=5000 about=on width=one",
    "Experiments?preset=own": "degrees=3,5 sizes=100,200 offsets=1 graphs=2 runs=2 c=0.4 seed=1 "
    "about=on width=one",
    "Experiments": "preset=table-1",
    "Your_graph?family=regular": "n=20 d=3 c=0.4 seed=1 seconds=2 x0=3 layout=sides step=2 "
    "speed=2 about=on",
    "Your_graph?source=paste": "format=edgelist",
    "Your_graph": "family=grid source=upload",
}


def joined(link, settings):
    return link + ("&" if "?" in link else "?") + "&".join(settings)


@pytest.mark.parametrize("link", LINKS)
@pytest.mark.slow
def test_good_values_are_taken_and_each_bad_one_is_noticed(link):
    good = opened(joined(link, LINKS[link].split()))
    assert not good.exception and not good.error and not good.warning
    keys = [setting.partition("=")[0] for setting in LINKS[link].split()]
    bad = opened(joined(link, [f"{key}=bad{k}x" for k, key in enumerate(keys)]))
    notices = " ".join(warning.value for warning in bad.warning)
    assert [key for k, key in enumerate(keys) if f"bad{k}x" not in notices] == []
