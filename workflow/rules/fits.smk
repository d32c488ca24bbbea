rule fits:
    """The polynomial fits, their second derivatives and their peaks."""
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
    priority: 3
    localrule: True
    params:
        degree=config["fit"]["degree"],
    shell:
        call("stages.fits:fit_curves")
