"""The cavity estimate of the least α."""
