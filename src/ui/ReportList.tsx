import type { Plan } from '../plan/plan.ts';
import type { Report } from '../plan/sensor-kinds.ts';
import { describeReport } from '../sensing/reports.ts';
import { capitalised, listOf } from '../text/words.ts';
import './report-list.css';

interface ReportListProps {
  plan: Plan;
  /** The reports of each move. Silent moves are not shown, since nobody sees them. */
  moves: Report[][];
  /** Which of the moves that are shown tells two walks apart. */
  marked?: number;
  /** When each move's reports came. */
  times?: string[];
}

/** What the sensors report, with one box for each move: two reports from one move differ from the same in two. */
export function ReportList({ plan, moves, marked, times }: ReportListProps) {
  const lines = moves
    .map((reports, at) => ({ reports, time: times?.[at] }))
    .filter(({ reports }) => reports.length > 0)
    .map(({ reports, time }, position) => ({
      position,
      time,
      text: listOf(reports.map((report) => describeReport(plan, report))),
    }));
  return (
    <ol className="reports" aria-label="Reports">
      {lines.map(({ position, time, text }) => (
        <li key={position} className={position === marked ? 'report-marked' : undefined}>
          {time && <span className="muted">{time} · </span>}
          {capitalised(text)}
          {position === marked && <strong> ← the difference</strong>}
        </li>
      ))}
      {lines.length === 0 && <li className="report-none">Nothing is reported</li>}
    </ol>
  );
}
