"""The committed reference run: checking a run against it, and making it anew."""
