rule fits:
    """Stage 4: the polynomial fits, their second derivatives and their peaks."""
    input:
        "results/fits/curves.parquet",
        "results/fits/peaks.parquet",


rule fit_curves:
    """Fit each measure of the sweep, for each n."""
    input:
        "results/statistics/sweep_points.parquet",
        receipts_of("fit_curves"),
    output:
        "results/fits/curves.parquet",
        "results/fits/peaks.parquet",
    log:
        "results/logs/fits.log",
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Statistics", "stages.fits:fit_curves", tasks.fits),
    shell:
        JOB
