"""Loading and checking the configuration, and cutting the work it asks for into blocks."""
