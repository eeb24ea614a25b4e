"""What the pages share: the frame, linked controls, figures with downloads, background jobs."""

import os

# Our matrices are small, and idle BLAS threads spin: they would take a core from the browser.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
