import { useMemo, useState } from 'react';
import { type NamedNfa, nfaGraph } from '../../../analysis/classroom/named-nfa.ts';
import { useTask } from '../../../store/use-task.ts';
import { Pending } from '../../../ui/Callout.tsx';
import { InclusionVerdict } from '../experiments/InclusionVerdict.tsx';
import { GraphCard } from '../graph/GraphCard.tsx';
import { NfaField, NfaHelp, useNfa } from '../NfaField.tsx';
import { LessonPage } from './LessonPage.tsx';
import type { InclusionLesson } from './syllabus.ts';

export function InclusionExercise({ lesson }: { lesson: InclusionLesson }) {
  const [text, setText] = useState(lesson.b);
  const [a, { nfa: b, refusal }] = [useNfa(lesson.a).nfa!, useNfa(text)];
  const [handedIn, handIn] = useState<NamedNfa | null>(null);
  const { value: inclusion, error } = useTask('decideInclusion', b === handedIn ? [a, b] : null);
  return (
    <LessonPage
      lesson={lesson}
      onCheck={b && (() => handIn(b))}
      isRight={Boolean(inclusion?.selection)}
      feedback={inclusion ? <InclusionVerdict inclusion={inclusion} /> : b === handedIn && <Pending error={error} />}
      side={
        <>
          <NfaField label="Automaton B" text={text} refusal={refusal} onChange={setText} />
          <NfaHelp />
        </>
      }
    >
      <div className="boards">
        <GraphCard title="A" shown={useMemo(() => nfaGraph('Automaton A', a), [a])} />
        <GraphCard title="B" shown={useMemo(() => b && nfaGraph('Automaton B', b), [b])} />
      </div>
    </LessonPage>
  );
}
