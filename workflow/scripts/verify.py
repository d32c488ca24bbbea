from becsat.analysis.reference import compare_blocks, verify
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    print(summary := verify(compare_blocks(snakemake.input)))
print(summary)
