import { warningsIn } from '../analysis/review-log.ts';
import { replayLog } from '../files/logs/replay-log.ts';
import { programOf } from '../monitor/program.ts';
import { faultsInTrial, trialOf } from '../monitor/trial.ts';
import { warningsAbout } from '../plan/drawing-warnings.ts';
import type { Plan } from '../plan/plan.ts';
import type { RunOptions } from '../solver/prepared.ts';

export { exportPackage } from '../files/home-assistant/package.ts';

/** Replays the log of the trial route. It may be walked at any hour, so the sensors' own hours play no part. */
export async function checkTrial(plan: Plan, selection: string[], file: Blob, run: RunOptions) {
  const allDay = { ...plan, sensors: plan.sensors.map(({ hours: _hours, ...sensor }) => sensor) };
  const review = await replayLog({ plan, selection, program: programOf(allDay, selection) }, file, undefined, run);
  // A silent sensor is among the faults already.
  const disagreements = review.disagreements.filter(({ kind }) => kind !== 'silent');
  // These stand beside the package.
  const aboutThePlan = warningsAbout(plan, selection);
  return {
    faults: faultsInTrial(plan, trialOf(plan, selection), review.rows),
    warnings: warningsIn(plan, { ...review, disagreements }).filter((warning) => !aboutThePlan.includes(warning)),
  };
}
