import { writeLog } from '../files/logs/write-log.ts';
import { logOf, runScript } from '../monitor/rehearsal/rehearse.ts';
import type { Script } from '../monitor/rehearsal/simulate.ts';
import { warningsAbout } from '../plan/drawing-warnings.ts';
import { openFitted, type SelectionFlags } from './selection.ts';
import { printLines, printMessage, printWarnings } from './terminal.ts';

export async function rehearseCommand(path: string, { days, seed, sensors }: Script & SelectionFlags): Promise<void> {
  const { plan, selection, program } = await openFitted(path, { sensors });
  const log = writeLog(plan, logOf(await runScript(plan, selection, program, { days, seed })));
  printLines(log.trimEnd().split('\n'));
  printWarnings(warningsAbout(plan, selection));
  if (!plan.timeZone) printMessage(`The plan names no time zone, so these days are lived in ${program.timeZone}.`);
}
