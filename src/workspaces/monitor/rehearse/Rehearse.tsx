import { Dices, Download } from 'lucide-react';
import { useMemo } from 'react';
import { create } from 'zustand';
import { PlanView } from '../../../canvas/PlanView.tsx';
import { firstIndexWhere } from '../../../collections/lists.ts';
import { chosenAlone } from '../../../drawing/marks.ts';
import { writeLog } from '../../../files/logs/write-log.ts';
import type { Mishap } from '../../../monitor/rehearsal/mishaps.ts';
import type { Rehearsal } from '../../../monitor/rehearsal/rehearse.ts';
import { formatMoment, HOUR } from '../../../monitor/wall-clock.ts';
import { warningsAbout } from '../../../plan/drawing-warnings.ts';
import { namesOf, residentOf } from '../../../plan/names.ts';
import { onPlanOpened } from '../../../store/plan-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { clamp } from '../../../text/numbers.ts';
import { capitalised } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { download } from '../../../ui/device-files.ts';
import { useHeld } from '../../../ui/hooks.ts';
import type { TabProps } from '../tab.ts';
import { Timeline } from '../timeline/Timeline.tsx';
import { Mishaps } from './Mishaps.tsx';
import { Outcome } from './Outcome.tsx';
import './rehearse.css';

/** Kept while the user looks at other tabs, and forgotten with the plan. `time` is null until the scrubber is moved. */
const useWeek = create<{ seed: number; mishaps: Mishap[]; time: number | null }>(() => ({
  seed: 1,
  mishaps: [],
  time: null,
}));

onPlanOpened(() => useWeek.setState(useWeek.getInitialState()));

const goTo = (time: number) => useWeek.setState({ time });

export function Rehearse({ plan, chosen }: TabProps) {
  const { seed, mishaps: added, time: wanted } = useWeek();
  const { selection } = chosen;
  const script = useMemo(
    () => ({ days: 7, seed, mishaps: added.filter((one) => !('sensor' in one) || selection.includes(one.sensor)) }),
    [seed, added, selection],
  );
  const warnings = useMemo(() => warningsAbout(plan, selection), [plan, selection]);
  const { value, error } = useTask('rehearse', [plan, selection, script]);
  // The last week of this plan stays, dimmed, so that the timeline keeps its place.
  const held = useHeld(useMemo(() => value && { plan, week: value }, [plan, value]));
  const week = held?.plan === plan && !error ? held.week : undefined;
  const time = week ? clamp(wanted ?? week.from + 9 * HOUR, week.from, week.to) : 0;

  return (
    <>
      <div className="rehearse-head">
        <div>
          <h2>A simulated week, before you buy anything</h2>
          <p className="muted">
            These days are made up from the rooms’ names
            {plan.alerts?.some(({ enabled }) => enabled) && ', with a bad day or two'}. They say nothing of how{' '}
            {residentOf(plan)} really lives.
          </p>
        </div>
        <div className="row">
          <span className="muted">Week {seed}</span>
          <Button icon={Dices} onPress={() => useWeek.setState({ seed: seed + 1 })}>
            Another week
          </Button>
          <Button
            icon={Download}
            isDisabled={!value}
            onPress={() =>
              value && download(`${plan.name} simulated week ${seed}`, 'csv', writeLog(plan, value.log), 'text/csv')
            }
          >
            Download the log
          </Button>
        </div>
      </div>
      {warnings.map((warning) => (
        <Callout key={warning}>{warning}</Callout>
      ))}
      {!week && <Pending error={error} />}
      {week && (
        <div className="rehearse" aria-busy={!value}>
          <Whereabouts plan={plan} chosen={chosen} week={week} time={time} />
          <div className="card rehearse-timeline">
            <Timeline
              groups={week.groups}
              from={week.from}
              to={week.to}
              timeZone={week.timeZone}
              time={time}
              onTime={goTo}
            />
          </div>
          <div className="rehearse-side">
            <Outcome plan={plan} week={week} onTime={goTo} />
            <Mishaps
              {...{ plan, selection, week, time }}
              mishaps={script.mishaps}
              harms={value?.harms}
              onChange={(mishaps) => useWeek.setState({ mishaps })}
              onTime={goTo}
            />
          </div>
        </div>
      )}
    </>
  );
}

function Whereabouts({ plan, chosen, week, time }: TabProps & { week: Rehearsal; time: number }) {
  const { visits, timeZone } = week;
  const { place } = visits[firstIndexWhere(visits, ({ from }) => from > time) - 1]!;
  const marks = useMemo(() => ({ sensors: chosenAlone(plan, chosen.selection) }), [plan, chosen]);
  const caption = `${capitalised(residentOf(plan))}: ${namesOf(plan).place(place)}`;
  return (
    <figure className="card rehearse-home">
      <div className="rehearse-plan">
        <PlanView plan={plan} label={`The home. ${caption}`} marks={marks} resident={place} />
      </div>
      <figcaption>
        <strong>{caption}</strong> <span className="muted">{formatMoment(time, timeZone)}</span>
      </figcaption>
    </figure>
  );
}
