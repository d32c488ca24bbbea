"""The ChainSAT family, probSAT and SAT/UNSAT labels."""
