"""A module for each figure and table. Its path here is its path under `reports/`."""
