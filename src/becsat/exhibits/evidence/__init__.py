"""Our own tests and controls."""
