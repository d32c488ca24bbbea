"""Every figure and table: the paper's in `paper.py`, and ours in `evidence.py`."""
