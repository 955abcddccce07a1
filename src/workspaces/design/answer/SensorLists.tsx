import { Ban, CircleDashed, EyeOff, type LucideIcon, Radio } from 'lucide-react';
import { memo, useMemo, useState } from 'react';
import type { Failure } from '../../../analysis/failure.ts';
import type { Reason } from '../../../analysis/reasons.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { useAnswerStore, useIsFading, useQuestion } from '../../../store/answer-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { useAfterPaint } from '../../../ui/hooks.ts';
import { Paged } from '../../../ui/Paged.tsx';
import { showFailure, useDesign } from '../design-store.ts';
import { PanelSection } from '../PanelSection.tsx';
import { useHeldWhileFading } from '../use-held-while-fading.ts';

interface Row {
  id: string;
  name: string;
  isChosen: boolean;
  /** Comes after the answer. */
  reason?: Reason;
}

const LEFT_OUT_ORDER = ['reveals', 'ruled-out', 'not-needed', undefined];

interface ListsProps {
  selection: string[];
  reasons?: Reason[];
}

/** They are long, so after an edit they stay faded as they were until the new answer is lit on the plan. */
export function SensorLists({ selection, reasons }: ListsProps) {
  const plan = useQuestion();
  const isFading = useIsFading();
  const current = useMemo(() => ({ plan, selection, reasons }), [plan, selection, reasons]);
  const listed = useAfterPaint(useHeldWhileFading(current));
  return (
    <div className="answer stack" aria-busy={isFading || listed.selection !== selection}>
      <Lists {...listed} />
    </div>
  );
}

const Lists = memo(function Lists({ plan, selection, reasons = [] }: ListsProps & { plan: Plan }) {
  const chosen = new Set(selection);
  const reasonFor = new Map(reasons.map((reason) => [reason.sensor, reason]));
  const rows = plan.sensors.map(
    ({ id }): Row => ({ id, name: namesOf(plan).sensor(id), isChosen: chosen.has(id), reason: reasonFor.get(id) }),
  );
  const rank = (row: Row) => LEFT_OUT_ORDER.indexOf(row.reason?.kind);
  return (
    <>
      <SensorList title="Install" rows={rows.filter((row) => row.isChosen)} shortLength={30} />
      <SensorList
        title="Leave out"
        rows={rows.filter((row) => !row.isChosen).sort((a, b) => rank(a) - rank(b))}
        shortLength={5}
      />
    </>
  );
});

function SensorList({ title, rows, shortLength }: { title: string; rows: Row[]; shortLength: number }) {
  const [isWhole, setWhole] = useState(false);
  const listed = isWhole ? rows : rows.slice(0, shortLength);
  if (rows.length === 0) return null;
  return (
    <PanelSection title={title}>
      <Paged items={listed}>
        {(page) => (
          <ul className="plain-list">
            {page.map((row) => (
              <SensorRow key={row.id} {...row} />
            ))}
          </ul>
        )}
      </Paged>
      {rows.length > shortLength && (
        <Button variant="link" onPress={() => setWhole(!isWhole)}>
          {isWhole ? 'Show fewer' : `Show all ${rows.length}`}
        </Button>
      )}
    </PanelSection>
  );
}

function lookOf({ isChosen, reason }: Row): [LucideIcon, string] {
  if (isChosen) return [Radio, 'tone-known'];
  if (reason?.kind === 'reveals') return [EyeOff, 'tone-private'];
  return [reason?.kind === 'ruled-out' ? Ban : CircleDashed, 'muted'];
}

const point = (pointedSensor: string | null) => useDesign.setState({ pointedSensor });

/** A faded list's walks were found on the plan as it was. */
const showUnlessStale = (failure: Failure) =>
  useAnswerStore.getState().solve.phase === 'answered' && showFailure(failure);

const SensorRow = memo(function SensorRow(row: Row) {
  const { name } = row;
  const [Icon, tone] = lookOf(row);
  const failure = row.reason?.failure;
  const [words, label] = row.isChosen ? ['Why?', `Why ${name}?`] : ['Show me', `Show me why not ${name}`];
  return (
    <li className="answer-row" onPointerEnter={() => point(row.id)} onPointerLeave={() => point(null)}>
      <Icon size={17} className={tone} aria-hidden />
      <div>
        <strong>{name}</strong>
        <p className="muted small">{row.reason?.text}</p>
      </div>
      {failure && (
        <Button variant="link" aria-label={label} onPress={() => showUnlessStale(failure)}>
          {words}
        </Button>
      )}
    </li>
  );
});
