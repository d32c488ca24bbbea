# Tell the logger plugin how to show this run. See src/becsat/terminal/.

from snakemake.logging import logger

from becsat.terminal.display import Display
from becsat.terminal.ending import Ending

if workflow.is_main_process:
    ending = Ending(lambda: workflow.dag_settings.targets, plan.passed_over)
    logger.info(f"becsat, preset {settings.preset or 'none'}", extra={"display": Display(ending)})
