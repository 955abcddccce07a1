import { learnFrame, rulesOut } from '../../../analysis/classroom/frames.ts';
import type { Subset } from '../../../analysis/classroom/lattice.ts';
import { describeSet, type Outline } from '../../../analysis/classroom/outline.ts';
import { valueAt } from '../../../collections/caches.ts';
import { isSameSet } from '../../../collections/lists.ts';
import { useTask } from '../../../store/use-task.ts';
import { countOf } from '../../../text/words.ts';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { useStep } from '../../../ui/hooks.ts';
import { BenchPlan } from '../BenchPlan.tsx';
import type { Bench } from '../bench.ts';
import { Page, Verdict } from '../Page.tsx';
import { SMALLEST_TEXT } from '../present/Presentation.tsx';
import { SensorChips } from '../SensorChips.tsx';
import { LatticePicture } from './LatticePicture.tsx';
import { NarratedPlayer } from './NarratedPlayer.tsx';
import { describeClause, ignoredTerms, narrateAt, narrateLearn } from './narration.ts';
import './search.css';

const CLAUSES_SHOWN = 12;
const TITLE = 'The lattice of sensor sets';
const FLOOR_AND_CEILING = `A set that fails a discrimination takes all its subsets with it: that is the floor. One that
  fails a conflation takes all its supersets: that is the ceiling.`;

export function LatticeView({ bench }: { bench: Bench }) {
  const { source, outline } = bench;
  const { value: lattice, error } = useTask('latticeOf', [source]);
  const { value: trace } = useTask('traceLearn', [source]);
  const [at, setAt] = useStep(trace);
  const steps = trace?.steps ?? [];
  const subsets = lattice?.subsets;
  const frameAt = (at: number) => {
    const [step, frame] = [steps[at - 1], learnFrame(steps, at)];
    const answer = trace?.result?.status === 'optimal' && at > steps.length ? trace.result.selection : null;
    const left = subsets?.filter(({ selection }) => !frame.clauses.some((clause) => rulesOut(clause, selection)));
    return {
      ...frame,
      newest: step?.kind === 'clause' ? step : null,
      current: answer ?? frame.selection ?? bench.sensors,
      tally: at > 0 && left ? `${countOf(left.length, 'set')} not ruled out.` : '',
    };
  };
  const { clauses, newest, current, best, tally } = frameAt(at);
  const deck = trace &&
    subsets && {
      length: steps.length + 2,
      at(at: number) {
        const { tally, clauses, newest, current } = frameAt(at);
        const said = narrateAt(outline, trace, at, narrateLearn) ?? FLOOR_AND_CEILING;
        return {
          title: TITLE,
          text: `${said} ${tally}`,
          picture: (
            <div className="lattice-slide">
              <LatticePicture {...{ subsets, clauses, newest, current }} labelSize={SMALLEST_TEXT} />
            </div>
          ),
        };
      },
    };
  const pick = ({ selection }: Subset) => {
    setAt(0);
    bench.choose(selection);
  };
  return (
    <Page
      title={TITLE}
      intro={`${FLOOR_AND_CEILING} Discreet’s own search, learn, turns each failure into a clause that rules out a whole
        region.`}
      deck={deck ?? null}
      warnings={ignoredTerms(outline)}
      side={
        <>
          <BenchPlan bench={bench} sensors={at > 0 ? current : undefined} walks={[]} />
          {at === 0 ? (
            <SensorChips bench={bench}>{subsets && <SetVerdict {...{ outline, subsets, current }} />}</SensorChips>
          ) : (
            <section className="stack" aria-label="Clauses">
              <h3>{countOf(clauses.length, 'clause')} learned</h3>
              <ol className="bullets" start={Math.max(clauses.length - CLAUSES_SHOWN, 0) + 1}>
                {[...clauses.entries()].slice(-CLAUSES_SHOWN).map(([index, clause]) => (
                  <li key={index} className={clause.rule === 'not-all' ? 'tone-private' : undefined}>
                    {describeClause(outline, clause)}
                  </li>
                ))}
              </ol>
              <p>Current set: {describeSet(outline, current)}</p>
              <p className="muted">Best so far: {best ? describeSet(outline, best) : 'none'}</p>
            </section>
          )}
        </>
      }
    >
      {!lattice && <Pending error={error} />}
      {lattice && !subsets && (
        <Callout tone="info">
          The lattice is drawn for up to {lattice.most} candidate sensors, and there are {lattice.free.length} here.
          Rule some out or mark them as installed to see it. The search can still be stepped through.
        </Callout>
      )}
      {subsets && (
        <section className="card board lattice-board" aria-label="Lattice">
          <LatticePicture {...{ subsets, clauses, newest, current }} labelSize={12} onPick={pick} />
        </section>
      )}
      {trace && (
        <NarratedPlayer steps={steps} at={at} onChange={setAt}>
          {narrateAt(outline, trace, at, narrateLearn) ?? 'Press Play to watch learn at work.'}{' '}
          <span className="muted">{tally}</span>
        </NarratedPlayer>
      )}
    </Page>
  );
}

function SetVerdict({
  outline,
  subsets,
  current,
}: {
  outline: Outline;
  subsets: Subset[];
  current: readonly string[];
}) {
  const subset = subsets.find(({ selection }) => isSameSet(selection, current));
  const failed = [subset?.discriminate ?? [], subset?.conflate ?? []].flat();
  return (
    <div className="stack" role="status">
      {!subset && (
        <p className="muted">Every set of the lattice has the installed sensors, and none that is ruled out.</p>
      )}
      {subset && failed.length === 0 && <Verdict isGood>This set meets every constraint.</Verdict>}
      {failed.map((id) => (
        <Verdict key={id} isGood={false}>
          “{valueAt(outline.constraints, id).name}” fails.
        </Verdict>
      ))}
    </div>
  );
}
