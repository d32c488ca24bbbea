"""Each function here draws one figure, and gives it with its numbers."""
