from becsat.planning.studies import STUDIES

# A rule for each study that src/becsat/planning/studies.py declares.
for study in STUDIES:

    rule:
        name:
            study.rule
        input:
            receipts_of(study.rule),
        output:
            study.path,
            study.also_writes,
        log:
            f"results/logs/causes/{study.block}.log",
        priority: 2
        group:
            on_cluster(study.group)
        conda:
            ENVIRONMENT
        params:
            **job(study.stage, study.function, partial(study.task, tasks)),
        shell:
            JOB
