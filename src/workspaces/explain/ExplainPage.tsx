import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useQuestion } from '../../store/answer-store.ts';
import { navigate } from '../../store/route.ts';
import { Assumptions } from '../../ui/Assumptions.tsx';
import { Button } from '../../ui/Button.tsx';
import { KnowledgePanel } from './knowledge/KnowledgePanel.tsx';
import type { Shown } from './use-scenario.ts';
import { Warnings } from './Warnings.tsx';

interface ExplainPageProps {
  shown: Shown | null;
  /** Says which sensors the side panel speaks of, when they are not the plan's answer. */
  supposing?: string;
  children: ReactNode;
}

/** One tab, with what the sensors can tell beside it. */
export function ExplainPage({ shown, supposing, children }: ExplainPageProps) {
  const plan = useQuestion();
  return (
    <>
      <div className="explain-main">{children}</div>
      <aside className="explain-side" aria-label="What the sensors can tell">
        <Warnings />
        <KnowledgePanel shown={shown} supposing={supposing} />
        <Assumptions plan={plan} />
        <div>
          <Button icon={Printer} onPress={() => navigate('explain', 'summary')}>
            Print a summary
          </Button>
        </div>
      </aside>
    </>
  );
}
