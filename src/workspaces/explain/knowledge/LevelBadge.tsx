import { CircleHelp, CircleSlash, Eye, EyeClosed, EyeOff } from 'lucide-react';
import type { Level } from '../../../analysis/explain/certainty.ts';
import { LEVEL_WORDS } from './words.ts';

const ICONS = { always: Eye, sometimes: EyeClosed, never: EyeOff, 'no-walk': CircleSlash, unknown: CircleHelp };

export function LevelBadge({ level }: { level: Level }) {
  const Icon = ICONS[level];
  return (
    <span className={`level level-${level}`}>
      <Icon size={16} aria-hidden />
      {LEVEL_WORDS[level]}
    </span>
  );
}
