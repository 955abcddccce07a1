import { useMemo } from 'react';
import { type Matches, matchesOf, setMatch } from '../../../monitor/matching.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { edit } from '../../../store/plan-store.ts';
import { isolated } from '../../../text/direction.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { Select } from '../../../ui/Select.tsx';
import { changeLog } from './log-store.ts';

interface MatchTableProps {
  plan: Plan;
  selection: readonly string[];
  entities: readonly string[];
  guesses: Matches;
  declined: readonly string[];
}

const NONE = '';

/** Which of the log's names is which sensor. A match is kept in the plan, as the sensor's `entity`. */
export function MatchTable({ plan, selection, entities, guesses, declined }: MatchTableProps) {
  const matches = useMemo(() => matchesOf(plan, entities), [plan, entities]);
  // A name that is a sensor's own id or name can be given to another sensor, but not to none.
  const fixed = useMemo(() => {
    const sensors = plan.sensors.map((sensor) => ({ ...sensor, entity: undefined }));
    return matchesOf({ ...plan, sensors }, entities);
  }, [plan, entities]);
  const sensors = [true, false].flatMap((isChosen) =>
    plan.sensors
      .filter(({ id }) => selection.includes(id) === isChosen)
      .map(({ id }) => ({ value: id, label: namesOf(plan).sensor(id), group: isChosen ? 'Chosen' : 'Not chosen' })),
  );
  const found = new Set(matches.values());
  const missing = selection.filter((id) => !found.has(id));
  const needsLook = guesses.size > 0 || (missing.length > 0 && entities.length > matches.size);

  function guessNote(entity: string) {
    const replaced = plan.sensors.find(({ id }) => id === guesses.get(entity))?.entity;
    return replaced ? `a guess, in place of ${isolated(replaced)}` : 'a guess';
  }

  function choose(entity: string, id: string) {
    changeLog({ declined: [...declined, entity] });
    edit((draft) => setMatch(draft, entity, id === NONE ? null : id));
  }

  function keepGuesses() {
    edit((draft) => {
      for (const [entity, id] of guesses) setMatch(draft, entity, id);
    });
  }

  return (
    <section className="card replay-matches">
      <Disclosure
        title="Which sensor is which"
        note={
          guesses.size > 0
            ? countOf(guesses.size, 'guess', 'guesses')
            : `${selection.length - missing.length} of ${selection.length} matched`
        }
        startsOpen={needsLook}
      >
        <Paged items={entities}>
          {(shown) => (
            <table className="table">
              <thead>
                <tr>
                  <th scope="col">In the log</th>
                  <th scope="col">In the plan</th>
                </tr>
              </thead>
              <tbody>
                {shown.map((entity) => (
                  <tr key={entity}>
                    <th scope="row">
                      {isolated(entity)}{' '}
                      {guesses.has(entity) && <small className="tone-warning">{guessNote(entity)}</small>}
                    </th>
                    <td>
                      <Select
                        label={`Sensor for ${entity}`}
                        hideLabel
                        value={matches.get(entity) ?? guesses.get(entity) ?? NONE}
                        options={fixed.has(entity) ? sensors : [{ value: NONE, label: 'Not used' }, ...sensors]}
                        onChange={(id) => choose(entity, id)}
                      />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </Paged>
      </Disclosure>
      {guesses.size > 0 && (
        <div className="row">
          <Button variant="primary" onPress={keepGuesses}>
            Use these matches
          </Button>
          <span className="muted">Check the guesses first. The plan remembers them for the next log.</span>
        </div>
      )}
    </section>
  );
}
