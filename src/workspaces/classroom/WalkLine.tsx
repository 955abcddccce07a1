import type { Outline } from '../../analysis/classroom/outline.ts';

/** The places of a walk, with the one reached after `step` moves marked. */
export function WalkLine({ outline, walk, step }: { outline: Outline; walk: readonly string[]; step: number }) {
  const stops = [outline.start, ...walk.map((id) => outline.edges.get(id)!.to)];
  return (
    <ol className="walk-line plain-list">
      {[...stops.entries()].map(([at, place]) => (
        <li key={at} aria-current={at === step ? 'step' : undefined}>
          <span>{outline.places.get(place)}</span>
        </li>
      ))}
    </ol>
  );
}

/** One box for each move that was reported. */
export function Signature({ symbols }: { symbols: readonly string[] }) {
  return (
    <p className="signature">
      <span className="muted">Signature</span>
      {[...symbols.entries()].map(([at, symbol]) => (
        <samp key={at}>{symbol}</samp>
      ))}
      {symbols.length === 0 && <span>ε, nothing is reported</span>}
    </p>
  );
}
