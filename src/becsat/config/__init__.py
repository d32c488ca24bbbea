"""Loading and checking the configuration, finding its files, and planning its blocks."""
