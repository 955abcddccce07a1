import { Printer, Undo2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { linksOf } from '../../../analysis/classroom/graph.ts';
import type { PrintedQuestion } from '../../../analysis/exercises/paper-copy.ts';
import { hasVariants, type Sheet, totalOf } from '../../../analysis/exercises/sheet.ts';
import { heightOf, widthOf } from '../../../plan/geometry/boxes.ts';
import { useTask } from '../../../store/use-task.ts';
import { InputError } from '../../../text/input-error.ts';
import { listOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { Pending } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { ScrollBox } from '../../../ui/ScrollBox.tsx';
import { GraphDrawing } from '../graph/GraphDrawing.tsx';
import { Givens, pointsOf, SolutionLines } from './question-parts.tsx';

const MOST_COPIES = 60;
/** Labels come out at about nine points. */
const PICTURE_SCALE = 0.72;

function readNames(text: string): string[] {
  const names = text.split('\n').flatMap((line) => line.trim() || []);
  if (names.length > MOST_COPIES) throw new InputError(`Print at most ${MOST_COPIES} copies at a time.`);
  return names;
}

export function PrintView({ sheet, onClose }: { sheet: Sheet; onClose(): void }) {
  const [names, setNames] = useState<string[]>([]);
  const [withSolutions, setWithSolutions] = useState(false);
  const students = useMemo(() => (names.length > 0 ? names : ['']), [names]);
  const { value: copies, error } = useTask('paperCopies', [sheet, students, withSolutions]);
  return (
    <>
      <ScrollBox className="classroom-main papers">
        {!copies && <Pending error={error} />}
        {[...(copies ?? []).entries()].map(([copy, { student, questions }]) => (
          <article key={copy} className="paper">
            <header>
              <h2>
                {sheet.title}{' '}
                <span className="alias">{withSolutions ? 'with solutions' : pointsOf(totalOf(sheet.questions))}</span>
              </h2>
              <p className="paper-name">
                Name: <bdi>{student}</bdi>
              </p>
            </header>
            {sheet.questions.map(({ id, note, points }, at) => (
              <Question key={id} {...{ note, points, at }} printed={questions[at]!} />
            ))}
          </article>
        ))}
      </ScrollBox>
      <aside className="classroom-side" aria-label="Printing">
        <Checkbox checked={withSolutions} onChange={setWithSolutions}>
          With solutions
        </Checkbox>
        <ParsedField
          label="Students, one on each line"
          multiline
          dir="auto"
          text={names.join('\n')}
          parse={readNames}
          onCommit={setNames}
        />
        <p className="muted small">
          {hasVariants(sheet)
            ? 'Each name gets a copy with the variants that it gets on screen. With no names, all get the same copy.'
            : 'Each name gets a copy. With no names there is one, with a line for the name.'}
        </p>
        <div className="row">
          <Button variant="primary" icon={Printer} isDisabled={!copies} onPress={() => print()}>
            Print
          </Button>
          <Button icon={Undo2} onPress={onClose}>
            Back to the sheet
          </Button>
        </div>
      </aside>
    </>
  );
}

function Question({
  printed,
  note,
  points,
  at,
}: {
  printed: PrintedQuestion;
  note: string;
  points: number;
  at: number;
}) {
  return (
    <section className="stack">
      <h3>
        {at + 1}. {printed.prompt} <span className="alias">{pointsOf(points)}</span>
      </h3>
      <Givens note={note} given={printed} />
      <div className="paper-pictures">
        {printed.pictures.map((picture) => (
          <Picture key={picture.graph.title} {...picture} />
        ))}
      </div>
      {printed.solution ? <SolutionLines lines={printed.solution} /> : <div className="paper-space">Answer</div>}
    </section>
  );
}

function Picture({ graph, figure }: PrintedQuestion['pictures'][number]) {
  const { title, nodes, start } = graph;
  if (figure) {
    const { box } = figure;
    return (
      <figure style={{ width: widthOf(box) * PICTURE_SCALE }}>
        <figcaption>{title}</figcaption>
        <svg
          className="graph"
          role="img"
          aria-label={title}
          viewBox={`${box.minX} ${box.minY} ${widthOf(box)} ${heightOf(box)}`}
        >
          <GraphDrawing graph={graph} figure={figure} />
        </svg>
      </figure>
    );
  }
  const accepting = nodes.filter((node) => node.accepting).map(({ label }) => label);
  return (
    <figure className="paper-list">
      <figcaption>
        {title}. It starts in {nodes[start ?? 0]?.label}
        {accepting.length > 0 && `, and accepts in ${listOf(accepting)}`}.
      </figcaption>
      <ul className="plain-list">
        {linksOf(graph).map(({ arcs, from, to, label }) => (
          <li key={arcs[0]}>
            {nodes[from]!.label} → {nodes[to]!.label}: {label}
          </li>
        ))}
      </ul>
    </figure>
  );
}
