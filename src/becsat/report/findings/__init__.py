"""What a run finds in each figure and table: sentences whose numbers all come from it."""
