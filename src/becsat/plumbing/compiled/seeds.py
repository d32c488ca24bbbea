"""Seeds that depend on what is computed, never on when or where."""

from hashlib import blake2b

import numpy as np

MAX_SEED = 2**63 - 1


def derive_seed(*identity: int | str) -> int:
    """Hash a parent seed and the identity of a piece of work into that work's own seed."""
    digest = blake2b("/".join(map(str, identity)).encode(), digest_size=8).digest()
    return int.from_bytes(digest, "little") & MAX_SEED


def random_words(seed: int, count: int) -> np.ndarray:
    """Draw 64-bit words. NumPy promises that a bit generator's raw stream never changes."""
    return np.random.PCG64(seed).random_raw(count)
