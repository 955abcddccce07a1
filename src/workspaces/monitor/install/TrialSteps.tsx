import { Check, FileUp, TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { PlanView } from '../../../canvas/PlanView.tsx';
import { chosenAlone } from '../../../drawing/marks.ts';
import { type Leg, trialOf } from '../../../monitor/trial.ts';
import { namesOf } from '../../../plan/names.ts';
import { OUTSIDE, type Plan } from '../../../plan/plan.ts';
import { sensorsOf } from '../../../plan/selection.ts';
import { useTask } from '../../../store/use-task.ts';
import { listOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { pickFile } from '../../../ui/device-files.ts';
import type { TabProps } from '../tab.ts';
import { useTrialLog } from './install-store.ts';
import { Step } from './Step.tsx';

function directionsOf(plan: Plan, { moves, sensors }: Leg): string {
  const names = namesOf(plan);
  const contact = sensorsOf(plan, sensors).find((sensor) => 'door' in sensor);
  const way = `Go to ${moves.map(({ to }) => names.place(to)).join(', then ')}`;
  return contact ? `${way}, opening ${names.door(contact.door)} and shutting it behind you.` : `${way}.`;
}

export function RouteMap({ plan, chosen: { selection } }: TabProps) {
  const { marks, trails } = useMemo(() => {
    const walk = trialOf(plan, selection).legs.flatMap(({ moves }) => moves);
    return { marks: { sensors: chosenAlone(plan, selection) }, trails: [{ walk, tone: 'plain' as const }] };
  }, [plan, selection]);
  return (
    <figure className="card install-map">
      <div>
        <PlanView plan={plan} label="The home, with its sensors and the route" marks={marks} trails={trails} />
      </div>
      <figcaption className="muted">Where the sensors go, and the route of step 3</figcaption>
    </figure>
  );
}

export function TrialSteps({ plan, chosen: { selection } }: TabProps) {
  const names = namesOf(plan);
  const { start, legs, unreached } = useMemo(() => trialOf(plan, selection), [plan, selection]);
  const log = useTrialLog((state) => state.log);
  const { value: result, error } = useTask('checkTrial', log && [plan, selection, log]);
  const isConfirmed = !!result && [...result.faults.values()].every((fault) => !fault);
  const chooseLog = async () => useTrialLog.setState({ log: (await pickFile()) ?? log });
  return (
    <>
      <Step number={3} title="Walk this route" isDone={isConfirmed}>
        <p className="muted">
          Do it alone, before the monitor is installed, with every sensor powered. Pause for ten seconds in each place.
          {legs.some(({ moves }) => moves.some(({ to }) => to === OUTSIDE)) && ' Take a key.'}
        </p>
        <ol className="install-list">
          {legs.map((leg, at) => (
            <li key={at}>
              {at === 0
                ? `Wait in ${names.place(start)} for five minutes. Note the time, and move about.`
                : directionsOf(plan, leg)}{' '}
              {leg.sensors.length > 0 && (
                <span className="muted">Sets off {listOf(leg.sensors.map(names.sensor))}.</span>
              )}
            </li>
          ))}
          {unreached.length > 0 && <li>Set off {listOf(unreached.map(names.sensor))} in any way that you can.</li>}
          <li>Wait out of every sensor’s sight until the hub shows that all have cleared.</li>
        </ol>
      </Step>
      <Step number={4} title="Check the walk’s log" isDone={isConfirmed}>
        <p className="muted">
          In the hub, open History. Choose these sensors, start from the time that you noted, and press Download data.
          The log is read on this device, and is not saved.
        </p>
        <div className="row">
          <Button icon={FileUp} onPress={chooseLog}>
            {log ? 'Choose another log' : 'Choose the log'}
          </Button>
        </div>
        <div className="stack" role="status">
          {log && !result && <Pending error={error} />}
          {result && (
            <>
              <strong>
                {isConfirmed ? 'Every sensor came on in its turn, and cleared.' : 'Some sensors need a look.'}
              </strong>
              <ul className="plain-list install-results">
                {[...result.faults].map(([id, fault]) => (
                  <li key={id} data-fault={!!fault}>
                    {fault ? <TriangleAlert size={16} aria-hidden /> : <Check size={16} aria-hidden />}
                    <span>
                      {names.sensor(id)}: {fault ?? 'heard.'}
                    </span>
                  </li>
                ))}
              </ul>
              {result.warnings.map((warning) => (
                <Callout key={warning}>{warning}</Callout>
              ))}
            </>
          )}
        </div>
      </Step>
    </>
  );
}
