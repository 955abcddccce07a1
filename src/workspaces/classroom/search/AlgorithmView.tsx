import { useState } from 'react';
import { paperFrame } from '../../../analysis/classroom/frames.ts';
import { describeSet } from '../../../analysis/classroom/outline.ts';
import { useTask } from '../../../store/use-task.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { useStep } from '../../../ui/hooks.ts';
import { BenchPlan } from '../BenchPlan.tsx';
import type { Bench } from '../bench.ts';
import { Page } from '../Page.tsx';
import { Agenda } from './Agenda.tsx';
import { NarratedPlayer } from './NarratedPlayer.tsx';
import { ignoredTerms, lineOf, narrateAt, narratePaper, PSEUDOCODE } from './narration.ts';
import './search.css';

const FROM_THE_TOP = 'It tries the sets of each size, from all the sensors down.';

export function AlgorithmView({ bench }: { bench: Bench }) {
  const { source, outline } = bench;
  const [cache, setCache] = useState(false);
  const [adaptive, setAdaptive] = useState(false);
  const { value: trace, error } = useTask('tracePaper', [source, cache, adaptive]);
  const [at, setAt] = useStep(trace);
  const steps = trace?.steps ?? [];
  const [step, frame] = [steps[at - 1], paperFrame(outline, steps, at)];
  const lineAt = (at: number) =>
    steps[at - 1] ? lineOf(outline, steps[at - 1]!) : at === 0 ? 'begin' : trace?.result && 'end';
  const line = lineAt(at);
  const deck = trace && {
    length: steps.length + 2,
    at(at: number) {
      const { size, selection } = paperFrame(outline, steps, at);
      const said = narrateAt(outline, trace, at, narratePaper) ?? FROM_THE_TOP;
      const state =
        steps[at - 1]?.kind === 'check' ? ` Here k = ${size} and M = ${describeSet(outline, selection)}.` : '';
      return {
        title: 'Algorithm 1',
        text: said + state,
        picture: <Pseudocode line={lineAt(at)} adaptive={adaptive} />,
      };
    },
  };
  const facts = {
    'Size k': frame.size ?? '–',
    'Current set M': frame.size === null || step?.kind === 'size' ? '–' : describeSet(outline, frame.selection),
    'Best so far': frame.best ? describeSet(outline, frame.best) : 'none',
    'Sets tried': frame.sets,
    Checks: frame.checks,
    'Automata built': 2 * frame.checks - frame.cacheHits,
    'Cache hits': frame.cacheHits,
  };
  return (
    <Page
      title="Algorithm 1"
      alias="complete enumeration"
      intro={`${FROM_THE_TOP} L(A) is the language of A’s signature automaton under M.`}
      warnings={ignoredTerms(outline)}
      controls={
        <>
          <Checkbox checked={cache} onChange={setCache}>
            Caching
          </Checkbox>
          <Checkbox checked={adaptive} onChange={setAdaptive}>
            Adaptive weights
          </Checkbox>
        </>
      }
      deck={deck ?? null}
      side={
        <>
          <BenchPlan bench={bench} sensors={frame.selection} walks={[]} />
          <dl className="facts">
            {Object.entries(facts).map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value.toLocaleString('en')}</dd>
              </div>
            ))}
          </dl>
        </>
      }
    >
      {!trace && <Pending error={error} />}
      {trace && (
        <>
          <NarratedPlayer steps={steps} at={at} onChange={setAt}>
            {narrateAt(outline, trace, at, narratePaper) ?? 'Press Play, or go a step at a time.'}
          </NarratedPlayer>
          <div className="side-by-side algorithm">
            <section className="card board" aria-label="Pseudocode">
              <h3>Pseudocode</h3>
              <Pseudocode {...{ line, adaptive }} />
            </section>
            <Agenda
              {...{ outline, frame, adaptive, cache }}
              current={step?.kind === 'check' ? step.constraint : null}
            />
          </div>
        </>
      )}
    </Page>
  );
}

function Pseudocode({ line, adaptive }: { line?: string | null; adaptive: boolean }) {
  return (
    <ol className="pseudocode plain-list">
      {Object.entries(PSEUDOCODE)
        .filter(([id]) => adaptive || id !== 'weights')
        .map(([id, [depth, text]]) => (
          <li key={id} aria-current={id === line ? 'step' : undefined} style={{ paddingLeft: `${0.5 + depth}em` }}>
            {text}
          </li>
        ))}
    </ol>
  );
}
