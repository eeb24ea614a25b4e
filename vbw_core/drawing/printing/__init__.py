"""The parts of a chart in matplotlib, which `matplotlib_renderer` writes to files."""
