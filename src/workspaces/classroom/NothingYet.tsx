import { navigate } from '../../store/route.ts';
import { Button } from '../../ui/Button.tsx';
import type { Bench } from './bench.ts';
import { Page } from './Page.tsx';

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
