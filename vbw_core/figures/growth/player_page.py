"""The player: one HTML page from pyvis, with our template and scripts, that needs no network.

The dashboard loads the page once and hands it each new record, since a reload would double a
slider's time.
"""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from vbw_core.files import ASSETS, script_address

FOLDER = ASSETS / "animation"


def player_page(record: str | None, settings: Mapping[str, Any]) -> str:
    """`settings` are starting values of `PLAYER`. Without a record, it waits for its host's."""
    from jinja2 import FileSystemLoader
    from pyvis.network import Network

    network = Network()
    network.path = "template.html"
    network.templateEnv.loader = FileSystemLoader(FOLDER)
    library = Path(network.template_dir, "lib", "vis-9.1.2", "vis-network.min.js")
    network.templateEnv.globals.update(
        data=record or "null",
        player={name: value for name, value in settings.items() if value is not None},
        modules=_modules(),
        library=library.read_text(encoding="utf-8"),
    )
    return str(network.generate_html())


@cache
def _modules() -> dict[str, str]:
    """An import map that holds the scripts themselves."""
    scripts = {path.stem: path.read_text("utf-8") for path in sorted(FOLDER.glob("*.js"))}
    return {f"vbw/{name}": script_address(script) for name, script in scripts.items()}
