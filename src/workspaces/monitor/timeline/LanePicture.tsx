import { memo, useMemo } from 'react';
import { groupBy } from '../../../collections/lists.ts';
import type { Lane, LaneGroup, Look } from '../../../monitor/lanes.ts';
import { listOf } from '../../../text/words.ts';
import { barsOf, marksIn, type Scale, xOf } from './layout.ts';

const HEIGHT = 18;

/** The top and the height of each look's bars, in the order of painting, so that trouble is never hidden. */
const BARS: Record<Look, [top: number, height: number]> = {
  plain: [4, 10],
  yes: [2, 14],
  unsure: [2, 14],
  wrong: [7, 4],
};

const LOOKS = Object.keys(BARS) as Look[];

/** SVG path data, from the middle of the mark. */
const MARKS: Record<Look, string> = {
  plain: 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0',
  yes: 'm-4 -4h8v8h-8z',
  unsure: 'm0 -6l6 6l-6 6l-6 -6z',
  wrong: 'm0 -6l7 12h-14z',
};

/** The pattern of all that is unsure. */
export function Hatching({ id }: { id: string }) {
  return (
    <svg className="visually-hidden" aria-hidden>
      <pattern id={id} width={4} height={4} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path className="timeline-unsure" d="M0 0h1.5v4h-1.5z" />
      </pattern>
    </svg>
  );
}

interface ShapeProps {
  look: Look;
  hatching: string;
}

function Bars({ look, hatching, edges }: ShapeProps & { edges: [number, number][] }) {
  const [top, height] = BARS[look];
  const d = edges.map(
    ([left, right]) => `M${left.toFixed(1)} ${top}H${right.toFixed(1)}v${height}H${left.toFixed(1)}z`,
  );
  const style = look === 'unsure' ? { fill: `url("#${hatching}")` } : undefined;
  return <path className={`timeline-${look}`} style={style} d={d.join('')} />;
}

function Marks({ look, middles }: { look: Look; middles: number[] }) {
  const d = middles.map((x) => `M${x.toFixed(1)} ${HEIGHT / 2}${MARKS[look]}`);
  return <path className={`timeline-${look} timeline-mark`} d={d.join('')} />;
}

export const LanePicture = memo(function LanePicture(props: { lane: Lane; scale: Scale; hatching: string }) {
  const { lane, scale, hatching } = props;
  const spans = useMemo(() => groupBy(lane.spans, ({ look }) => look), [lane]);
  const marks = useMemo(() => groupBy(lane.marks, ({ look }) => look), [lane]);
  return (
    <svg className="timeline-picture" height={HEIGHT} aria-hidden>
      {LOOKS.map((look) => (
        <Bars key={look} look={look} hatching={hatching} edges={barsOf(spans.get(look) ?? [], scale)} />
      ))}
      {LOOKS.map((look) => (
        <Marks
          key={look}
          look={look}
          middles={marksIn(marks.get(look) ?? [], scale).map(({ time }) => xOf(scale, time))}
        />
      ))}
    </svg>
  );
});

const MOST_LABELS = 3;

/** Says what each shape on the timeline stands for. */
export const Key = memo(function Key({ groups, hatching }: { groups: readonly LaneGroup[]; hatching: string }) {
  const lanes = groups.flatMap((group) => group.lanes);
  const entries = (['spans', 'marks'] as const).flatMap((kind) =>
    LOOKS.flatMap((look) => {
      const labels = new Set<string>();
      for (const lane of lanes) for (const item of lane[kind]) if (item.look === look) labels.add(item.label);
      return labels.size > 0 ? { kind, look, text: listOf([...labels].slice(0, MOST_LABELS), 'or') } : [];
    }),
  );
  return (
    <ul className="timeline-key plain-list muted" aria-label="Key">
      {entries.map(({ kind, look, text }) => (
        <li key={kind + look}>
          <svg width={18} height={HEIGHT} aria-hidden>
            {kind === 'spans' ? (
              <Bars look={look} hatching={hatching} edges={[[1, 17]]} />
            ) : (
              <Marks look={look} middles={[9]} />
            )}
          </svg>
          {text}
        </li>
      ))}
    </ul>
  );
});
