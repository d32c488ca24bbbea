# The paper preset, and the fresh solver grids that decide whether LC and NLC gain. Each size was
# fixed before its formulas were first run: do not add samples after seeing a result.
extends: paper
replication:
  grids: { 3: 8, 4: 4, 5: 4 }
  short_formulas: { 3: 150000, 4: 50000, 5: 20000 }
  nlc_4sat_grids: 8
