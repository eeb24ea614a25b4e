"""What the pages share: the frame, linked controls, figures with downloads, background jobs."""

import gc
import os

# Our matrices are small, and idle BLAS threads spin: they would take a core from the browser.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# With the default, collections take a fifth of the first page's time, as it imports its libraries.
gc.set_threshold(50_000)
