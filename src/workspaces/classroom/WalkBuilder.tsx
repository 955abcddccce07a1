import type { ReactNode } from 'react';
import { exitsFrom, type Outline, signatureOf } from '../../analysis/classroom/outline.ts';
import { valueAt } from '../../collections/caches.ts';
import { Button } from '../../ui/Button.tsx';
import { type Bench, walkedSoFar } from './bench.ts';
import { Player } from './Player.tsx';

interface WalkBuilderProps {
  bench: Bench;
  /** The walk is something to keep, so it is not stepped through, and its last move can be taken back. */
  isKept?: boolean;
  hidesSignature?: boolean;
  children?: ReactNode;
}

/** Enters a walk a move at a time. A move made after stepping back replaces the rest. */
export function WalkBuilder({ bench, isKept, hidesSignature, children }: WalkBuilderProps) {
  const { outline, walk, step, sensors, setWalk, point } = bench;
  const walked = walkedSoFar(bench);
  return (
    <section className="stack" aria-label="Walk">
      <div className="side-heading">
        <h3>Walk</h3>
        {children}
        {isKept && (
          <Button variant="link" isDisabled={walk.length === 0} onPress={() => setWalk(walk.slice(0, -1))}>
            Take back a move
          </Button>
        )}
        <Button variant="link" isDisabled={walk.length === 0} onPress={() => setWalk([])}>
          Clear
        </Button>
      </div>
      <WalkLine {...{ outline, walk, step }} />
      <div className="exits">
        {exitsFrom(outline, walked).map(({ id, name, to }) => (
          <Button
            key={name}
            onPress={() => {
              point(null);
              setWalk([...walked, id]);
            }}
            onHoverChange={(isOver) => point(isOver ? { places: [], moves: [id] } : null)}
          >
            <span className="muted">{name}</span> {outline.places.get(to)}
          </Button>
        ))}
      </div>
      {!hidesSignature && <Signature symbols={signatureOf(outline, walked, sensors)} />}
      {walk.length > 0 && !isKept && (
        <Player noun="move" at={step} last={walk.length} onChange={(to) => setWalk(walk, to)} />
      )}
    </section>
  );
}

/** The places of a walk, with the one reached after `step` moves marked. */
export function WalkLine({ outline, walk, step }: { outline: Outline; walk: readonly string[]; step: number }) {
  const stops = [outline.start, ...walk.map((id) => valueAt(outline.edges, id).to)];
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
