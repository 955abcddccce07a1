import { useMemo } from 'react';
import { residentOf } from '../../../plan/names.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { ExplainPage, NoSensors } from '../ExplainPage.tsx';
import { useExplain } from '../explain-store.ts';
import { useChosenScenario, useShown, watchedEverywhere } from '../scenario.ts';
import { CarerView } from './CarerView.tsx';
import { RealWalk } from './RealWalk.tsx';

const SENSOR_CHOICES = optionsFrom({ ours: 'Our sensors', everywhere: 'A sensor in every room' });

export function WalkAround() {
  const plan = useQuestion();
  const isEverywhere = useExplain((state) => state.isWatchedEverywhere);
  const answered = useChosenScenario();
  const everywhere = useMemo(() => watchedEverywhere(plan), [plan]);
  const shown = useShown(isEverywhere ? everywhere : answered);
  return (
    <ExplainPage
      shown={shown}
      supposing={isEverywhere ? 'With a sensor in every room. This is not the plan.' : undefined}
    >
      <div className="explain-heading">
        <h2>Take {residentOf(plan)} for a walk</h2>
        <Segmented
          label="Sensors"
          value={isEverywhere ? 'everywhere' : 'ours'}
          options={SENSOR_CHOICES}
          onChange={(value) => useExplain.setState({ isWatchedEverywhere: value === 'everywhere' })}
        />
      </div>
      <div className="cards">
        <RealWalk plan={shown?.plan ?? plan} marks={shown?.marks} />
        <section className="card" aria-label="What the carer sees">
          <h3>What the carer sees</h3>
          {shown ? <CarerView scenario={shown} /> : <NoSensors />}
        </section>
      </div>
    </ExplainPage>
  );
}
