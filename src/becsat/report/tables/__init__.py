"""Each function here makes one table."""
