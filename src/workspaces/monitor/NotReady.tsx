import type { Chosen } from '../../analysis/agreement.ts';
import type { Plan } from '../../plan/plan.ts';
import { sensorsOf } from '../../plan/selection.ts';
import { isFromShop } from '../../plan/sensor-kinds.ts';
import { enabledWishes, isSecret } from '../../plan/wishes.ts';
import { useAnswer } from '../../store/answer-store.ts';
import { openExample, REAL_HOME } from '../../store/examples.ts';
import { attempt } from '../../store/notices.ts';
import { navigate } from '../../store/route.ts';
import { Button } from '../../ui/Button.tsx';
import { SolveStatus } from '../../ui/SolveStatus.tsx';

const LACKS = {
  home: {
    title: 'There is no home to monitor yet',
    text: 'Draw its rooms in Design, and choose where the day starts.',
  },
  wishes: {
    title: 'Nothing is asked yet',
    text: 'The monitor answers must-knows and raises alerts. Add one in Design, and it will have something to watch for.',
  },
  answer: {
    title: 'There are no sensors to monitor yet',
    text: 'No set of sensors has been found that keeps every wish. Design says why, and what you can do about it.',
  },
  'real sensors': {
    title: 'The monitor needs sensors from a shop',
    text:
      'This plan has ideal sensors, which never miss anything and which no shop sells. ' +
      'With real ones you can rehearse a week, replay a log, and install the monitor at home.',
  },
};

type Lack = keyof typeof LACKS;

/** The first thing that a plan still needs before a monitor can run in it, if any. */
export function lackOf(plan: Plan, chosen: Chosen | null): Lack | null {
  if (plan.start === null) return 'home';
  if (enabledWishes(plan).every(isSecret)) return 'wishes';
  if (!chosen) return 'answer';
  return sensorsOf(plan, chosen.selection).every(isFromShop) ? null : 'real sensors';
}

export function NotReady({ lack, onConvert }: { lack: Lack; onConvert(): void }) {
  const answer = useAnswer();
  return (
    <div className="monitor-empty stack">
      {lack === 'answer' && !answer ? (
        <SolveStatus />
      ) : (
        <>
          <h2>{LACKS[lack].title}</h2>
          <p>{LACKS[lack].text}</p>
          <div className="row">
            {lack === 'real sensors' ? (
              <Button variant="primary" onPress={onConvert}>
                Use real sensors
              </Button>
            ) : (
              <Button variant="primary" onPress={() => navigate('design')}>
                Go to Design
              </Button>
            )}
            <Button onPress={() => attempt(() => openExample(REAL_HOME))}>Try the example bungalow</Button>
          </div>
        </>
      )}
    </div>
  );
}
