"""Bose-Einstein condensation in satisfiability problems, reproduced.

The names in `__all__` are the public interface. The submodules are internal. In the paper's order:
`formulas`, `graphs`, `solvers`, `analysis`, `claims`, `exhibits` and `report`. The workflow's rules
call `stages`, and `plumbing` holds no science.
"""

from typing import TYPE_CHECKING, Any

from becsat.errors import BecsatError
from becsat.plumbing.jobs import edits as _edits  # noqa: F401 (it must see the source first)

if TYPE_CHECKING:
    from becsat.api import (
        DirectTest,
        Formula,
        OrderTest,
        Solution,
        build_graph,
        direct_test,
        energy_levels,
        generate_formula,
        graph_statistics,
        order_test,
        read_formula,
        solve,
        write_formula,
    )

__all__ = [
    "BecsatError",
    "DirectTest",
    "Formula",
    "OrderTest",
    "Solution",
    "build_graph",
    "direct_test",
    "energy_levels",
    "generate_formula",
    "graph_statistics",
    "order_test",
    "read_formula",
    "solve",
    "write_formula",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `import becsat` and each job of the workflow start quickly.
    if name in __all__:
        from becsat.plumbing.interrupts import interrupt_put_off

        with interrupt_put_off():
            import becsat.api

        return getattr(becsat.api, name)
    raise AttributeError(f"module 'becsat' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
