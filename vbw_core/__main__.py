"""`python -m vbw_core` is `vbw`."""

import sys

from vbw_core.cli import main

if __name__ == "__main__":
    sys.exit(main())
