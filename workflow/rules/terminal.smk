# Tell the logger plugin how to show this run. See src/becsat/terminal/.

from snakemake.logging import logger

from becsat.terminal.display import Display
from becsat.terminal.ending import PLACES, Ending
from becsat.terminal.stages import stages_of
from becsat.terminal.streams import ignore_closed_pipes, spell_out_missing_signs


def paths_asked_for():
    # A workflow that uses this one as a module may have renamed its rules.
    places = {
        getattr(rules, name).rule.name: path for name, path in PLACES.items() if rules.has(name)
    }
    targets = workflow.dag_settings.targets or [workflow.default_target]
    return [places.get(target, target) for target in targets]


if workflow.is_main_process:
    spell_out_missing_signs()
    ignore_closed_pipes()
    ending = Ending(paths_asked_for, plan.passed_over)
    display = Display(ending, lambda: stages_of(workflow.rules))
    logger.info(f"becsat, preset {settings.preset or 'none'}", extra={"display": display})
