import { useMemo } from 'react';
import type { Belief } from '../../../analysis/explain/observe.ts';
import { nameProvisos, rulesOf } from '../../../analysis/provisos.ts';
import type { Shade } from '../../../drawing/marks.ts';
import { namesOf, residentOf } from '../../../plan/names.ts';
import type { PlaceId } from '../../../plan/plan.ts';
import { reportsOfWalk } from '../../../sensing/reports.ts';
import { useTask } from '../../../store/use-task.ts';
import { capitalised, countOf, listOf } from '../../../text/words.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { ReportList } from '../../../ui/ReportList.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { useExplain } from '../explain-store.ts';
import { HomeView } from '../HomeView.tsx';
import { type Scenario, sensorMarks } from '../scenario.ts';

const BELIEFS: Belief[] = ['certainly', 'perhaps', 'certainly not'];
/** On a phone the sentence lies over the page, so it must stay short. */
const MOST_PLACES_NAMED = 12;

/** The reports of the walk so far, and all that follows from them. */
export function CarerView({ scenario: { plan, selection } }: { scenario: Scenario }) {
  const walk = useExplain((state) => state.walk);
  const { value, error } = useTask('observeWalk', [plan, selection, walk]);
  const names = namesOf(plan);
  const marks = useMemo(() => {
    const places = new Map(value?.couldBeIn.map((place): [PlaceId, Shade] => [place, 'possible']));
    return { ...sensorMarks({ plan, selection }), places };
  }, [plan, selection, value]);
  const rooms = value?.couldBeIn.map(names.place) ?? [];
  const areMany = rooms.length > MOST_PLACES_NAMED;
  const believed = (belief: Belief) =>
    value?.routines.filter((it) => it.belief === belief).map((it) => it.routine) ?? [];
  const certain = believed('certainly');
  return (
    <>
      <div className="card-plan">
        <HomeView plan={plan} label="The rooms that fit the reports" marks={marks} resident={null} />
      </div>
      <div className="stack carer-words" aria-live="polite">
        <div className="card-reports">
          <ReportList plan={plan} moves={reportsOfWalk(plan, walk, selection)} />
        </div>
        {error && <Callout>{error}</Callout>}
        {value && (
          <p className="whereabouts">
            {capitalised(residentOf(plan))} {rooms.length === 1 ? 'is in' : 'could be in'}{' '}
            <strong>{areMany ? `any of ${countOf(rooms.length, 'place')}` : listOf(rooms, 'or')}</strong>.
          </p>
        )}
        {areMany && <Disclosure title="Possible places">{listOf(rooms, 'or')}.</Disclosure>}
        <dl className="beliefs">
          {BELIEFS.filter((belief) => believed(belief).length > 0).map((belief) => (
            <div key={belief}>
              <dt>{capitalised(belief)}</dt>
              <dd>
                {believed(belief).map(names.routine).join(', ')}
                {belief === 'certainly' && (
                  <Rules
                    wish={{
                      rules: rulesOf(plan, certain),
                      provisos: nameProvisos(plan, { name: '', kind: 'recognise', routines: certain }),
                    }}
                  />
                )}
              </dd>
            </div>
          ))}
        </dl>
      </div>
    </>
  );
}
