import { sheetWarnings } from '../../../analysis/exercises/sheet.ts';
import { useKept } from '../kept.ts';
import { SubjectWarnings } from '../Page.tsx';
import { AnswerView } from './AnswerView.tsx';
import { MarkView } from './MarkView.tsx';
import { SetView } from './SetView.tsx';
import { useShelf } from './shelves.ts';
import './exercises.css';
import './paper.css';

const UNSAVED =
  'This browser’s storage is full or blocked, so your work lasts only while this page is open. Save it as a file.';

addEventListener('beforeunload', (event) => useKept.getState().hasUnsaved && event.preventDefault());

export default function Exercises({ view }: { view: string }) {
  const hasUnsaved = useKept((kept) => kept.hasUnsaved);
  const { sheet, refusals } = useShelf(view === 'answer' ? 'given' : 'set');
  const warnings = [
    ...(hasUnsaved ? [UNSAVED] : []),
    ...refusals.map((refusal) => `A sheet that is kept in this browser cannot be read. ${refusal}`),
    ...(sheet ? sheetWarnings(sheet) : []),
  ];
  return (
    <SubjectWarnings value={warnings}>
      {view === 'set' && <SetView />}
      {view === 'answer' && <AnswerView />}
      {view === 'mark' && <MarkView />}
    </SubjectWarnings>
  );
}
