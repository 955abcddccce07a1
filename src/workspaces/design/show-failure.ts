import type { Failure } from '../../analysis/answer.ts';
import { show } from './design-store.ts';

/** Plays two walks that look the same, or the one private walk that shows. */
export function showFailure({ message, walks, sensors }: Failure): void {
  const tones = walks.length === 1 ? (['private'] as const) : (['known', 'warning'] as const);
  show({ message, sensors, walks: walks.map((walk, index) => ({ ...walk, tone: tones[index] ?? 'plain' })) });
}
