"""How a job starts, what it depends on, and when it is due."""
