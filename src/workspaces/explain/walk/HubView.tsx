import { useMemo } from 'react';
import { carersRules } from '../../../analysis/explain/carer-words.ts';
import type { Belief, Observation } from '../../../analysis/explain/observe.ts';
import { describeMoment, timedReports } from '../../../analysis/explain/phone.ts';
import { nameProvisos, rulesOf } from '../../../analysis/provisos.ts';
import type { Shade } from '../../../drawing/marks.ts';
import { namesOf, residentOf } from '../../../plan/names.ts';
import type { PlaceId } from '../../../plan/plan.ts';
import { isFromShop } from '../../../plan/sensor-kinds.ts';
import { isTimed } from '../../../plan/walks.ts';
import { capitalised, countOf, listOf } from '../../../text/words.ts';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { ReportList } from '../../../ui/ReportList.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { useExplain } from '../explain-store.ts';
import { HomeView } from '../HomeView.tsx';
import { type Scenario, sensorMarks } from '../scenario.ts';

const BELIEFS: Belief[] = ['certainly', 'perhaps', 'certainly not'];
const MOST_PLACES_NAMED = 12;

interface HubViewProps {
  scenario: Scenario;
  observation?: Observation;
}

/** The reports of the walk so far, and all that follows from them. */
export function HubView({ scenario, observation }: HubViewProps) {
  const { plan, selection } = scenario;
  const walk = useExplain((state) => state.walk);
  const reports = timedReports(plan, walk, selection);
  const showsTimes = plan.sensors.some(isFromShop) || isTimed(plan, walk);
  return (
    <section className="card" aria-label="What the hub gets">
      <div>
        <h3>What the hub gets</h3>
        <p className="muted small">The box that collects the reports. Only someone who can log in to it sees this.</p>
      </div>
      <div className="card-reports" aria-live="polite">
        <ReportList
          plan={plan}
          moves={reports.map(({ reports }) => reports)}
          times={showsTimes ? reports.map(({ at }) => describeMoment(at)) : undefined}
        />
      </div>
      {!plan.copyFor && <Conclusions scenario={scenario} observation={observation} />}
    </section>
  );
}

function Conclusions({ scenario, observation }: HubViewProps) {
  const { plan } = scenario;
  const names = namesOf(plan);
  const marks = useMemo(() => {
    const places = new Map(observation?.couldBeIn.map((place): [PlaceId, Shade] => [place, 'possible']));
    return { ...sensorMarks(scenario), places };
  }, [scenario, observation]);
  const rooms = observation?.couldBeIn.map(names.place) ?? [];
  const areMany = rooms.length > MOST_PLACES_NAMED;
  const believed = (belief: Belief) =>
    observation?.routines.filter((it) => it.belief === belief).map((it) => it.routine) ?? [];
  const certain = believed('certainly');
  return (
    <>
      <div className="card-plan">
        <HomeView plan={plan} label="The rooms that fit the reports" marks={marks} resident={null} />
      </div>
      {observation && (
        <p>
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
                    rules: carersRules(plan, rulesOf(plan, certain)),
                    provisos: nameProvisos(plan, { name: '', kind: 'recognise', routines: certain }),
                  }}
                />
              )}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
