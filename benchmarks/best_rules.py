"""Search for the best rule of each degree at c = 1/2, and write assets/data/best_rules.csv again.

python -m benchmarks.best_rules
"""

from vbw_core.files import csv_text
from vbw_core.parameters import FRACTION, THEORY_DEGREE
from vbw_core.theory.bounds.best_rule import SHIPPED, search_rules

if __name__ == "__main__":
    degrees = range(int(THEORY_DEGREE.low), int(THEORY_DEGREE.high) + 1)
    found = {d: search_rules(d, FRACTION.default) for d in degrees}
    rows = [(d, best.rule, best.alpha) for d, best in found.items()]
    SHIPPED.write_text(csv_text([("d", "rule", "alpha"), *rows]), encoding="utf-8")
