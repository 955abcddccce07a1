import type { ReactNode } from 'react';
import { exitsFrom, signatureOf } from '../../analysis/classroom/outline.ts';
import { Button } from '../../ui/Button.tsx';
import { type Bench, walkedSoFar } from './bench.ts';
import { Player } from './Player.tsx';
import { Signature, WalkLine } from './WalkLine.tsx';

/** Enters a walk a move at a time. A move made after stepping back replaces the rest. */
export function WalkBuilder({ bench, children }: { bench: Bench; children?: ReactNode }) {
  const { outline, walk, step, sensors, setWalk, point } = bench;
  const walked = walkedSoFar(bench);
  return (
    <section className="stack" aria-label="Walk">
      <div className="side-heading">
        <h3>Walk</h3>
        {children}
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
      <Signature symbols={signatureOf(outline, walked, sensors)} />
      {walk.length > 0 && <Player noun="move" at={step} last={walk.length} onChange={(to) => setWalk(walk, to)} />}
    </section>
  );
}
