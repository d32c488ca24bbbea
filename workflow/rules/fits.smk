rule fits:
    """Stage 4: the polynomial fits, their second derivatives and their peaks."""
    input:
        "results/fits/curves.parquet",
        "results/fits/peaks.parquet",


rule fit_curves:
    """Fit each measure of the sweep, for each n."""
    input:
        points="results/statistics/sweep_points.parquet",
    output:
        curves="results/fits/curves.parquet",
        peaks="results/fits/peaks.parquet",
    log:
        "results/logs/fits.log",
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick("fit.degree"),
        code=code_of("fit_curves"),
    script:
        "../scripts/fit_curves.py"
