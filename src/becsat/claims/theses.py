"""The four theses, in the order of the report, and all their claims."""

from collections import Counter

from becsat.claims import bose_statistics, condensation, solver, threshold
from becsat.errors import BecsatError

THESES = (condensation.THESIS, bose_statistics.THESIS, threshold.THESIS, solver.THESIS)
CLAIMS = {claim.id: claim for thesis in THESES for claim in thesis.claims}

for _id, _count in Counter(claim.id for thesis in THESES for claim in thesis.claims).items():
    if _count > 1:
        raise BecsatError(f"{_count} claims have the id {_id}; give each its own")
