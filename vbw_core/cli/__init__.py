"""The command line, `vbw`: its entry and its exits."""

import os
import sys
from collections.abc import Sequence

from vbw_core.cli.arguments import figure_parser, main_parser
from vbw_core.files import DASHBOARD


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments) or ["--help"]
    if words[0] == "app":
        return _start_app(words[1:])
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="replace")  # a Windows pipe has no α
    try:
        if words[0] == "figure":
            options = vars(figure_parser().parse_args(words[1:]))
        else:
            options = vars(main_parser().parse_args(words))
        from vbw_core.cli.commands import COMMANDS

        COMMANDS[options.pop("command")](**options)
        sys.stdout.flush()
    except BrokenPipeError:  # as after `| head`; Python would complain once more on leaving
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except ValueError as error:
        return _refuse(str(error))
    except OSError as error:
        return _refuse(f"Cannot write {error.filename or 'the file'}: {error.strerror}; check it.")
    except MemoryError:
        return _refuse("There is not enough memory; use a smaller graph or fewer workers.")
    except KeyboardInterrupt:
        print("\nvbw: Interrupted.", file=sys.stderr)
        return 130
    return 0


def _start_app(flags: Sequence[str]) -> int:
    """Streamlit reads the settings in .streamlit beside the script, from any directory."""
    command = [sys.executable, "-m", "streamlit", "run", str(DASHBOARD / "app.py"), *flags]
    if os.name == "posix":
        os.execv(sys.executable, command)
    import subprocess

    return subprocess.call(command)


def _refuse(message: str) -> int:
    print(f"vbw: {message}", file=sys.stderr)
    return 2
