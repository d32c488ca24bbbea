"""Loading and checking the configuration, and finding the files that it names."""
