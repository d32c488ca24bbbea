from becsat.files import write_text
from becsat.report.page import render_page
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    write_text(
        snakemake.output[0], render_page(dict(snakemake.input.items()), snakemake.params.run)
    )
