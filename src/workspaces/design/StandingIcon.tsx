import {
  CircleAlert,
  CircleCheck,
  CircleDashed,
  CircleOff,
  CircleX,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import { memo } from 'react';
import { isPlainlyKept, type Standing, type Status } from '../../analysis/standings.ts';

interface Look {
  icon: LucideIcon;
  label: string;
  tone: 'tone-known' | 'tone-warning' | 'muted';
}

const LOOKS: Record<Status, Look> = {
  kept: { icon: CircleCheck, label: 'Met', tone: 'tone-known' },
  cautioned: { icon: TriangleAlert, label: 'Needs attention', tone: 'tone-warning' },
  fails: { icon: CircleX, label: 'Fails', tone: 'tone-warning' },
  broken: { icon: TriangleAlert, label: 'Broken', tone: 'tone-warning' },
  undecided: { icon: CircleDashed, label: 'Not settled', tone: 'muted' },
  off: { icon: CircleOff, label: 'Switched off', tone: 'muted' },
};

const WITH_WARNING: Look = { icon: CircleAlert, label: 'Holds, with a warning', tone: 'tone-warning' };

export const lookOf = (standing: Standing): Look =>
  standing.status === 'kept' && !isPlainlyKept(standing) ? WITH_WARNING : LOOKS[standing.status];

export const StandingIcon = ({ standing }: { standing: Standing }) => <Sign {...lookOf(standing)} />;

const Sign = memo(({ icon: Icon, label, tone }: Look) => (
  <Icon size={17} className={`standing ${tone}`} role="img" aria-hidden={false} aria-label={label} />
));
