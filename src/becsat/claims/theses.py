"""The four theses, in the order of the report, and all their claims."""

from becsat.claims import bose_statistics, condensation, solver, threshold

THESES = (condensation.THESIS, bose_statistics.THESIS, threshold.THESIS, solver.THESIS)
CLAIMS = {claim.id: claim for thesis in THESES for claim in thesis.claims}
