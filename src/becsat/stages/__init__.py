"""The workflow's computing jobs, one block at a time, and the files they write."""
