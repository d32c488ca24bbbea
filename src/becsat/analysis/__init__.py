"""Estimates and their intervals, from the blocks of a run."""
