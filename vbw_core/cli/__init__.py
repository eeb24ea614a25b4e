"""The command line, `vbw`: its entry and its exits."""

import errno
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from vbw_core.cli.arguments import TOUR_HELP, app_parser, figure_parser, main_parser
from vbw_core.cli.progress_bar import preparing_notice, progress_bar
from vbw_core.cli.terminal import spell_missing_letters
from vbw_core.errors import InputError
from vbw_core.files import DASHBOARD


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments) or ["--help"]
    spell_missing_letters()
    try:
        if words[0] == "app":
            return _start_app(words[1:])
        if words[0] == "figure":
            options = vars(figure_parser().parse_args(_with_ranges_joined(words[1:])))
        else:
            options = vars(main_parser().parse_args(words))
        from vbw_core.cli.commands import COMMANDS

        with preparing_notice(sys.stderr.isatty()):
            COMMANDS[options.pop("command")](**options)
        sys.stdout.flush()
    except BrokenPipeError:  # as after `| head`; Python would complain once more on leaving
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except InputError as error:
        return _refuse(str(error))
    except PermissionError as error:
        return _refuse(
            f"Cannot write {error.filename or 'the file'}; if a program such as Excel has it "
            "open, close it there and run the same command again."
        )
    except OSError as error:
        is_full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        remedy = "make room, or write elsewhere" if is_full else "check it"
        return _refuse(
            f"Cannot write {error.filename or 'the output'}: {error.strerror}; {remedy}."
        )
    except MemoryError:
        return _refuse("There is not enough memory; use a smaller graph or fewer workers.")
    except KeyboardInterrupt:
        print("\nvbw: Interrupted.", file=sys.stderr)
        return 130
    return 0


def _with_ranges_joined(words: Sequence[str]) -> list[str]:
    """A range such as -1:2 is joined to its flag, or argparse would take it for another flag."""
    joined: list[str] = []
    for word in words:
        if joined and joined[-1] in ("--x-range", "--y-range") and ":" in word:
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _start_app(words: Sequence[str]) -> int:
    """Streamlit reads the settings in .streamlit beside the script, from any directory."""
    own, flags = app_parser().parse_known_args(words)
    if "--help" in flags:
        print(f"vbw app takes --tour FILE.toml. {TOUR_HELP} It also takes these flags:\n")
    elif own.tour:
        _choose_tour(own.tour)
    # `python -m` lets the working directory's pages/ or random.py hide ours and Python's.
    sys.path[:] = [place for place in sys.path if Path(place).resolve() != Path.cwd()]
    from streamlit.web.cli import main as streamlit

    streamlit(["run", str(DASHBOARD / "app.py"), *flags], prog_name="streamlit")
    return 0


def _choose_tour(path: Path) -> None:
    from vbw_core.lesson.checks import check_views, check_words
    from vbw_core.lesson.tour import TOUR_VARIABLE, shown_tour

    os.environ[TOUR_VARIABLE] = str(path.absolute())
    with preparing_notice(sys.stderr.isatty()), progress_bar() as show:
        check_words(shown_tour())
        check_views(shown_tour(), lambda share: show(share, "checking the tour"))


def _refuse(message: str) -> int:
    print(f"vbw: {message}", file=sys.stderr)
    return 2
