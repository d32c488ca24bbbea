"""What every numba kernel shares: compilation, random numbers, bit operations."""
