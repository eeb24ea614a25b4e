"""Search for the best rules, and write assets/data/best_rules.csv again. It takes some minutes.

python -m benchmarks.best_rules
"""

from vbw_core.files import csv_text
from vbw_core.theory.bounds.best_rule import SHIPPED, search_rules, shipped_places

if __name__ == "__main__":
    found = {place: search_rules(*place) for place in shipped_places()}
    rows = [(*place, best.rule, best.alpha) for place, best in found.items()]
    SHIPPED.write_text(csv_text([("d", "c", "rule", "alpha"), *rows]), encoding="utf-8")
