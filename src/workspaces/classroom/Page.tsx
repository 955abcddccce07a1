import type { ReactNode } from 'react';
import { Callout } from '../../ui/Callout.tsx';
import { ScrollBox } from '../../ui/ScrollBox.tsx';

interface PageProps {
  /** The paper's word. */
  title: string;
  /** The same thing in the words of Design. */
  alias?: string;
  intro: ReactNode;
  controls?: ReactNode;
  warnings?: readonly string[];
  side?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, alias, intro, controls, warnings = [], side, children }: PageProps) {
  return (
    <>
      <ScrollBox className="classroom-main">
        <header className="classroom-heading">
          <h2>
            {title} {alias && <span className="alias">{alias}</span>}
          </h2>
          {controls && <div className="row">{controls}</div>}
          <p className="muted">{intro}</p>
        </header>
        {warnings.map((warning) => (
          <Callout key={warning}>{warning}</Callout>
        ))}
        {children}
      </ScrollBox>
      {side && (
        <ScrollBox as="aside" className="classroom-side" aria-label="Workbench">
          {side}
        </ScrollBox>
      )}
    </>
  );
}
