"""Where the code is, what a job depends on, and how a job starts."""
