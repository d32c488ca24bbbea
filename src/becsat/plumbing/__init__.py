"""What makes the workflow run, and holds none of the science."""
