import type { Failure } from '../../analysis/failure.ts';
import { playWalks } from './design-store.ts';

/** Plays two walks that look the same, or the one private walk that shows. */
export function showFailure({ message, walks, sensors }: Failure): void {
  const tones = walks.length === 1 ? (['private'] as const) : (['known', 'warning'] as const);
  playWalks({ message, sensors, walks: walks.map((walk, index) => ({ ...walk, tone: tones[index] ?? 'plain' })) });
}
