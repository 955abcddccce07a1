import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import './callout.css';

/** A message that stays on the page for as long as it is true. */
export function Callout({ tone = 'warning', children }: { tone?: 'warning' | 'info'; children: ReactNode }) {
  const Icon = tone === 'warning' ? TriangleAlert : Info;
  return (
    <div className={`callout callout-${tone}`}>
      <Icon size={16} aria-hidden />
      <div>{children}</div>
    </div>
  );
}

/** Stands in for a result that has not come. */
export const Pending = ({ error }: { error?: string }) =>
  error ? <Callout>{error}</Callout> : <p className="muted">Working it out…</p>;
