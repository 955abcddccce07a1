import { Download } from 'lucide-react';
import {
  type Measurement,
  meanSaving,
  PAPER_SAVINGS,
  type Stay,
  VARIANTS,
} from '../../../analysis/classroom/measurements.ts';
import { sumOf } from '../../../collections/lists.ts';
import { type Cell, writeCsv } from '../../../files/csv.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { download } from '../../../ui/device-files.ts';
import type { Slide } from '../present/Presentation.tsx';
import { SteppingChart, TimeChart } from './charts.tsx';
import { type Experiment, sizeOf, useExperiment, WATCHED } from './experiment-store.ts';

const percent = (saving: number | null | undefined) =>
  typeof saving === 'number' ? `${saving.toFixed(1).replace('-', '−')}%` : '–';
const rounded = (ms: number) => Number(ms.toFixed(3));

const OF_SAVINGS = `Each of ours is the mean over the grids run on this device. The paper’s come from its own Python
  program, on its own random constraints. Caching saves building automata, never a check.`;

function describeChecks(stays: Stay[]): string {
  const total = (kind: 'discriminate' | 'conflate') => sumOf(stays, (stay) => stay[kind]);
  return `${countOf(total('discriminate'), 'discrimination')}, ${countOf(total('conflate'), 'conflation')}`;
}

function CsvButton({ name, rows }: { name: string; rows: Cell[][] }) {
  return (
    <Button
      variant="quiet"
      icon={Download}
      aria-label={`${name} as CSV`}
      onPress={() => download(name, 'csv', writeCsv(rows), 'text/csv')}
    >
      CSV
    </Button>
  );
}

export function Times({ runs }: { runs: Measurement[] }) {
  const rows = runs.map(({ rows, columns, seed, variant, ms, checks, automata, selection }) => {
    return [rows, columns, seed, VARIANTS[variant], rounded(ms), checks, automata, selection.join(' ')];
  });
  const header = ['Rows', 'Columns', 'Seed', 'Variant', 'Milliseconds', 'Checks', 'Automata built', 'Selection'];
  return (
    <div className="side-by-side grid-times">
      <section className="card board" aria-label="Time against grid size">
        <header>
          <h3>Time against grid size</h3>
          <CsvButton name="Grid runs" rows={[header, ...rows]} />
        </header>
        <TimeChart runs={runs} />
      </section>
      <section className="card board" aria-label="Savings">
        <h3>Saved against the baseline</h3>
        <Savings runs={runs} />
        <p className="muted small">{OF_SAVINGS} </p>
      </section>
    </div>
  );
}

function Savings({ runs }: { runs: Measurement[] }) {
  return (
    <table className="table">
      <thead>
        <tr>
          <th scope="col">Variant</th>
          {['Paper’s time', 'Our time', 'Our checks'].map((name) => (
            <th key={name} scope="col" className="number">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(['cache', 'adaptive', 'both', 'learn'] as const).map((variant) => (
          <tr key={variant}>
            <th scope="row">{VARIANTS[variant]}</th>
            <td className="number">{percent(PAPER_SAVINGS[variant])}</td>
            <td className="number">{percent(meanSaving(runs, variant, 'ms'))}</td>
            <td className="number">{percent(meanSaving(runs, variant, 'checks'))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Stepping() {
  const stepping = useExperiment((state) => state.stepping);
  if (!stepping) return null;
  const rows = stepping.stays.flatMap((stays, at) =>
    stays.map((stay) => [
      VARIANTS[WATCHED[at]!],
      stay.size,
      rounded(stay.from),
      rounded(stay.to),
      stay.discriminate,
      stay.conflate,
    ]),
  );
  const header = ['Variant', 'Set size', 'From ms', 'To ms', 'Discriminations checked', 'Conflations checked'];
  return (
    <section className="card board" aria-label="Set size over time">
      <header>
        <h3>Set size over time, on {sizeOf(stepping.grid)}</h3>
        <ul className="legend plain-list">
          <li>
            <i style={{ background: 'var(--checks-discriminate)' }} /> Discriminations checked, below
          </li>
          <li>
            <i style={{ background: 'var(--plum)' }} /> Conflations, above
          </li>
        </ul>
        <CsvButton name="Grid steps" rows={[header, ...rows]} />
      </header>
      <div className="side-by-side">
        {stepping.stays.map((stays, at) => {
          const title = VARIANTS[WATCHED[at]!];
          return (
            <figure key={title}>
              <figcaption>
                <strong>{title}</strong> <span className="muted small">{describeChecks(stays)} </span>
              </figcaption>
              <SteppingChart title={`${title}: set size over time`} stays={stays} />
            </figure>
          );
        })}
      </div>
    </section>
  );
}

/** A slide for each chart and table that the runs so far can fill. */
export function resultSlides({ runs, stepping }: Pick<Experiment, 'runs' | 'stepping'>): Slide[] {
  if (runs.length === 0) return [];
  return [
    {
      title: 'Time against grid size',
      text: 'The scale is logarithmic. Each further sensor about doubles the baseline’s work.',
      picture: <TimeChart runs={runs} />,
    },
    { title: 'Saved against the baseline', text: OF_SAVINGS, picture: <Savings runs={runs} /> },
    ...(stepping?.stays ?? []).map((stays, at) => {
      const title = `${VARIANTS[WATCHED[at]!]}: set size over time, on ${sizeOf(stepping!.grid)}`;
      const text = `It checks ${describeChecks(stays)}. Each step shows their shares, with the conflations on top.`;
      return { title, text, picture: <SteppingChart key={title} title={title} stays={stays} /> };
    }),
  ];
}
