import { type ReactNode, useMemo, useState } from 'react';
import type { Graph } from '../../../analysis/classroom/graph.ts';
import { nfaGraph } from '../../../analysis/classroom/named-nfa.ts';
import { type Outline, soundPartOf } from '../../../analysis/classroom/outline.ts';
import type { Source } from '../../../analysis/classroom/subject.ts';
import type { Posed } from '../../../analysis/exercises/marking.ts';
import { type Answer, type Kind, sensorsShownFor } from '../../../analysis/exercises/sheet.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { useSteady } from '../../../ui/hooks.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { WorldCard } from '../automata/WorldView.tsx';
import { BenchPlan } from '../BenchPlan.tsx';
import { planOf, useBenchOver } from '../bench.ts';
import { GraphCard } from '../graph/GraphCard.tsx';
import { NfaField, NfaHelp, useNfa } from '../NfaField.tsx';
import { SensorChips } from '../SensorChips.tsx';
import { WalkBuilder } from '../WalkBuilder.tsx';

/** What the fields show until they are touched. */
export const UNTOUCHED: Record<Kind, Answer> = {
  walk: { walks: [[]] },
  confuse: { walks: [[], []] },
  sensors: { sensors: [] },
  automaton: { automaton: 'start q0\naccept\n' },
  inclusion: {},
};

interface Answering {
  posed: Posed;
  hints: boolean;
  answer: Answer;
  onChange(answer: Answer): void;
  /** Lays the page out around a kind's own fields and pictures. */
  frame(fields: ReactNode, pictures: ReactNode): ReactNode;
}

export function AnswerFields(props: Answering) {
  const { source, outline } = props.posed;
  return source && outline ? <OnSubject {...props} {...{ source, outline }} /> : <OnAutomata {...props} />;
}

function OnSubject({
  posed,
  hints,
  answer,
  onChange,
  frame,
  source,
  outline,
}: Answering & { source: Source; outline: Outline }) {
  const { ask } = posed;
  const [which, setWhich] = useState('0');
  const walks = (UNTOUCHED[ask.kind].walks ?? []).map((_, at) => soundPartOf(outline, answer.walks?.[at] ?? []));
  const walk = useSteady(walks[Number(which)] ?? []);
  const sensors = useSteady((ask.kind === 'sensors' ? answer.sensors : sensorsShownFor(ask, outline)) ?? []);
  const bench = useBenchOver({ source, outline, plan: planOf(source), sensors, walk, step: walk.length }, (changes) =>
    onChange(changes.walk ? { walks: walks.with(Number(which), changes.walk) } : changes),
  );
  const { automaton = '' } = answer;
  const { nfa, refusal } = useNfa(automaton);
  const own = useMemo(() => nfa && nfaGraph('Your automaton', nfa), [nfa]);

  return frame(
    <>
      {ask.kind !== 'automaton' && (
        <BenchPlan
          bench={bench}
          sensors={ask.kind === 'sensors' ? undefined : sensors}
          walks={walks.length > 0 ? undefined : []}
        />
      )}
      {ask.kind === 'confuse' && (
        <Segmented
          label="Which walk"
          value={which}
          options={[ask.a, ask.b].map((id, at) => ({
            value: `${at}`,
            label: `${at + 1}. ${outline.itineraries.get(id)}`,
          }))}
          onChange={setWhich}
        />
      )}
      {walks.length > 0 && <WalkBuilder bench={bench} isKept hidesSignature={!hints} />}
      {ask.kind === 'sensors' && (
        <SensorChips bench={bench}>
          <Checkbox
            checked={answer.impossible ?? false}
            onChange={(impossible) => onChange(impossible ? { impossible } : { sensors: [] })}
          >
            No set meets them all
          </Checkbox>
        </SensorChips>
      )}
      {ask.kind === 'automaton' && (
        <>
          <NfaField
            label="Your automaton"
            rows={11}
            text={automaton}
            refusal={refusal}
            onChange={(automaton) => onChange({ automaton })}
          />
          <NfaHelp />
          <p className="muted small">
            Use the letters of the key{!ask.sensors && ', or an edge’s name such as e1'}. It need not be deterministic,
            and words that no walk gives do not matter. JFLAP reads “else” as four letters, so use single letters there.
          </p>
        </>
      )}
    </>,
    <>
      <WorldCard bench={bench} graph={ask.kind === 'sensors' ? undefined : posed.world!} />
      <OneOf graphs={posed.graphs} />
      {ask.kind === 'automaton' && <GraphCard keepsLegible title="Your automaton" shown={own} />}
    </>,
  );
}

function OneOf({ graphs }: { graphs: Graph[] }) {
  const [at, setAt] = useState('0');
  const graph = graphs[Number(at)];
  const options = graphs.map(({ title }, at) => ({ value: `${at}`, label: title }));
  const picker = graphs.length > 1 && (
    <Select label="Itinerary" hideLabel value={at} options={options} onChange={setAt} />
  );
  return graph && <GraphCard keepsLegible title={picker ? 'Given' : graph.title} controls={picker} shown={graph} />;
}

const VERDICTS = optionsFrom({ yes: 'It is included', no: 'It is not' });

function OnAutomata({ posed, answer: { included, word = '' }, onChange, frame }: Answering) {
  return frame(
    <>
      <Segmented<string>
        label="Is it included?"
        value={included === undefined ? '' : included ? 'yes' : 'no'}
        options={VERDICTS}
        onChange={(verdict) => onChange({ included: verdict === 'yes', word })}
      />
      {included === false && (
        <label className="field">
          <span className="field-label">A word that A accepts and B does not</span>
          <input
            className="field-input nfa-text"
            autoCapitalize="off"
            autoCorrect="off"
            spellCheck={false}
            placeholder="ε, the empty word"
            value={word}
            onChange={(event) => onChange({ included, word: event.target.value })}
          />
        </label>
      )}
    </>,
    posed.graphs.map((graph) => <GraphCard keepsLegible key={graph.title} title={graph.title} shown={graph} />),
  );
}
