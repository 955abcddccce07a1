import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { describeHarm, describeMishap, type Harm, type Mishap } from '../../../monitor/rehearsal/mishaps.ts';
import { formatMoment } from '../../../monitor/wall-clock.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { MishapDialog, type Setting } from './MishapDialog.tsx';

interface MishapsProps extends Setting {
  mishaps: Mishap[];
  /** One for each mishap, once they are known. */
  harms: Harm[] | undefined;
  onChange(mishaps: Mishap[]): void;
  onTime(time: number): void;
}

export function Mishaps({ mishaps, harms, onChange, onTime, ...setting }: MishapsProps) {
  const { plan, week } = setting;
  const [isAdding, setAdding] = useState(false);

  function add(mishap: Mishap) {
    onChange([...mishaps, mishap]);
    onTime(mishap.from);
    setAdding(false);
  }

  return (
    <section className="card" aria-label="What if something goes wrong?">
      <h3>What if something goes wrong?</h3>
      {mishaps.length === 0 && <p className="muted">See what a mishap spoils, and how soon the monitor recovers.</p>}
      {mishaps.map((mishap, at) => {
        const harm = harms?.[at];
        const name = describeMishap(plan, mishap);
        const { from } = harm && harm.mishap.from < week.to ? harm.mishap : mishap;
        return (
          <div key={at} className="rehearse-mishap">
            <p>
              <strong>{name}</strong>{' '}
              <Button variant="link" onPress={() => onTime(from)}>
                {formatMoment(from, week.timeZone)}
              </Button>
            </p>
            <IconButton icon={X} label={`Remove: ${name}`} onPress={() => onChange(mishaps.toSpliced(at, 1))} />
            {harm ? (
              describeHarm(plan, harm, week.to, week.timeZone).map((line) => <p key={line}>{line}</p>)
            ) : (
              <Pending />
            )}
          </div>
        );
      })}
      {mishaps.length > 1 && <p className="muted small">Each is judged by itself. The timeline shows them together.</p>}
      <div>
        <Button icon={Plus} onPress={() => setAdding(true)}>
          Add a mishap
        </Button>
      </div>
      {isAdding && <MishapDialog {...setting} onAdd={add} onClose={() => setAdding(false)} />}
    </section>
  );
}
