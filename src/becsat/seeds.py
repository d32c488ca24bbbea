"""Seeds that depend on what is computed, never on when or where."""

from hashlib import blake2b

MAX_SEED = 2**63 - 1


def derive_seed(*identity: int | str) -> int:
    """Hash a parent seed and the identity of a piece of work into that work's own seed."""
    digest = blake2b("/".join(map(str, identity)).encode(), digest_size=8).digest()
    return int.from_bytes(digest, "little") & MAX_SEED
