rule find_twins:
    """Give unsatisfiable formulas satisfiable twins with the same graphs."""
    output:
        CAUSES["twins"],
        TWIN_FILES,
    log:
        "results/logs/causes/twins.log",
    priority: 2
    conda:
        ENVIRONMENT
    params:
        **job("stages.twins:find_twins", tasks.twins),
    shell:
        JOB


rule vary_arrival:
    """Grow graphs of rising size, with the clauses arriving closest first and at random."""
    output:
        CAUSES["arrival"],
    log:
        "results/logs/causes/arrival.log",
    priority: 2
    conda:
        ENVIRONMENT
    params:
        **job("stages.anatomy:dissect_graphs", tasks.arrival),
    shell:
        JOB


rule scan_parameter:
    """Grow graphs under each value of one option of the model."""
    output:
        CAUSES["scan"],
    log:
        "results/logs/causes/scan.log",
    priority: 2
    conda:
        ENVIRONMENT
    params:
        **job("stages.graphs:grow_readings", tasks.scan),
    shell:
        JOB


rule dissect_graphs:
    """Count the links of whole graphs by energy and by age."""
    output:
        CAUSES["anatomy"],
    log:
        "results/logs/causes/anatomy.log",
    priority: 2
    conda:
        ENVIRONMENT
    params:
        **job("stages.anatomy:dissect_graphs", tasks.anatomy),
    shell:
        JOB


rule watch_marks:
    """Count the steered picks of LC and NLC as their runs go on."""
    output:
        CAUSES["marks"],
    log:
        "results/logs/causes/marks.log",
    priority: 2
    conda:
        ENVIRONMENT
    params:
        **job("stages.marks:watch_marks", tasks.marks),
    shell:
        JOB
