import { useMemo } from 'react';
import { endOf } from '../../../analysis/explain/phone.ts';
import { residentOf } from '../../../plan/names.ts';
import { useJudgement } from '../../../store/chosen-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { useHeld, useSteady } from '../../../ui/hooks.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { ExplainPage, NoSensors } from '../ExplainPage.tsx';
import { useExplain } from '../explain-store.ts';
import { watchedEverywhere } from '../scenario.ts';
import { useChosenScenario, useMarks, useShown } from '../use-scenario.ts';
import { HubView } from './HubView.tsx';
import { Phone, PhoneGlance } from './Phone.tsx';
import { RealWalk } from './RealWalk.tsx';
import './walk.css';

const SENSOR_CHOICES = optionsFrom({ ours: 'Our sensors', everywhere: 'A sensor in every room' });
const NOTHING_PROMISED = new Map();

export function WalkAround() {
  const { plan, standings, isComplete } = useJudgement();
  const walk = useExplain((state) => state.walk);
  const isEverywhere = useExplain((state) => state.isWatchedEverywhere) && !plan.copyFor;
  const answered = useChosenScenario();
  const ours = useMemo(() => answered ?? { plan, selection: [] }, [plan, answered]);
  const everywhere = useMemo(() => watchedEverywhere(ours), [ours]);
  const scenario = isEverywhere ? everywhere : answered;
  const shown = useShown(scenario);
  const marks = useMarks(shown, isEverywhere ? NOTHING_PROMISED : standings);
  // More sensors never cost a must-know or an alert, so these are kept with a sensor in every room too.
  const kept = useSteady([...standings.values()].flatMap(({ id, status }) => (status === 'kept' ? id : [])));
  const isJudged = isComplete || !answered;
  const { value: day, error } = useTask(
    'followDay',
    shown && isJudged ? [shown.plan, shown.selection, kept, walk] : null,
  );
  // Until a step is worked out, the phone stays as it was a moment ago with these same sensors, and so does not blink.
  const latest = useHeld(useMemo(() => day && { ...day, walk, scenario, kept }, [day, walk, scenario, kept]));
  const seen = !error && latest?.scenario === scenario && latest.kept === kept ? latest : null;
  const isAnyUnkept = [...standings.values()].some(({ enabled, status }) => enabled && status !== 'kept');
  return (
    <ExplainPage
      shown={shown}
      supposing={isEverywhere ? 'With a sensor in every room as well. This is not the plan.' : undefined}
    >
      <div className="explain-heading">
        <h2>Try a day with {residentOf(plan)}</h2>
        {!plan.copyFor && (
          <Segmented
            label="Sensors"
            value={isEverywhere ? 'everywhere' : 'ours'}
            options={SENSOR_CHOICES}
            onChange={(value) => useExplain.setState({ isWatchedEverywhere: value === 'everywhere' })}
          />
        )}
      </div>
      <div className="cards walk-around">
        <RealWalk scenario={shown ?? ours} marks={marks} />
        <section className="card" aria-label="What the carer sees">
          <h3>What the carer sees</h3>
          {!shown && <NoSensors />}
          {shown &&
            (seen ? <Phone plan={plan} phone={seen.phone} now={endOf(seen.walk)} /> : <Pending error={error} />)}
          {seen && isAnyUnkept && (
            <Callout>A wish that is not promised raises no alert here, and gets no answer.</Callout>
          )}
        </section>
        {shown && <HubView scenario={shown} observation={day?.hub} />}
      </div>
      {seen && <PhoneGlance plan={plan} phone={seen.phone} />}
    </ExplainPage>
  );
}
