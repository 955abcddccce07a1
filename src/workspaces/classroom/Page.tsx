import { CircleCheck, CircleX } from 'lucide-react';
import { createContext, type ReactNode, use } from 'react';
import { navigate } from '../../store/route.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { ScrollBox } from '../../ui/ScrollBox.tsx';
import type { Bench } from './bench.ts';
import { type Deck, Presenter } from './present/Presentation.tsx';

/** What every page about one plan or problem must say. */
export const SubjectWarnings = createContext<readonly string[]>([]);

/** In what terms that plan is shown, where there is a choice. */
export const SubjectNote = createContext<ReactNode>(null);

interface PageProps {
  /** The paper's word. */
  title: string;
  /** The same thing in the words of Design. */
  alias?: string;
  intro?: ReactNode;
  /** Goes before the heading. */
  above?: ReactNode;
  controls?: ReactNode;
  warnings?: readonly string[];
  side?: ReactNode;
  /** The page for a projector. Null while it is being worked out. */
  deck?: Deck | null;
  children?: ReactNode;
}

export function Page({ title, alias, intro, above, controls, warnings = [], side, deck, children }: PageProps) {
  return (
    <>
      <ScrollBox className="classroom-main">
        {above}
        <header className="classroom-heading">
          <h2>
            {title} {alias && <span className="alias">{alias}</span>}
          </h2>
          {(controls || deck !== undefined) && (
            <div className="row">
              {controls}
              {deck !== undefined && <Presenter deck={deck} />}
            </div>
          )}
          {intro && <p className="muted">{intro}</p>}
        </header>
        {use(SubjectNote)}
        {[...use(SubjectWarnings), ...warnings].map((warning) => (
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

export function NothingYet({ bench: { plan, outline }, missing }: { bench: Bench; missing: string }) {
  return (
    <Page
      title={`There are no ${missing} yet`}
      intro={
        plan ? 'Add some in Design, and they will be drawn here.' : 'Add some to the problem file, and open it again.'
      }
      warnings={outline.broken}
    >
      {plan && (
        <div>
          <Button variant="primary" onPress={() => navigate('design')}>
            Go to Design
          </Button>
        </div>
      )}
    </Page>
  );
}

export function Verdict({ isGood, children }: { isGood: boolean; children: ReactNode }) {
  const Icon = isGood ? CircleCheck : CircleX;
  return (
    <p className="verdict" data-good={isGood}>
      <Icon size={20} aria-hidden />
      <span>{children}</span>
    </p>
  );
}
