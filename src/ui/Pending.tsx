import { Callout } from './Callout.tsx';

/** Stands in for a result that has not come. */
export const Pending = ({ error }: { error?: string }) =>
  error ? <Callout>{error}</Callout> : <p className="muted">Working it out…</p>;
