import { lazy, Suspense, useEffect, useId } from 'react';
import { usePlanStore } from '../store/plan-store.ts';
import { useRoute, WORKSPACES } from '../store/route.ts';
import { Design } from '../workspaces/design/Design.tsx';
import { Banners } from './Banners.tsx';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import './app.css';

const VIEWS = {
  design: Design,
  explain: lazy(() => import('../workspaces/explain/Explain.tsx')),
  monitor: lazy(() => import('../workspaces/monitor/Monitor.tsx')),
  classroom: lazy(() => import('../workspaces/classroom/Classroom.tsx')),
};

export function App() {
  const workspace = useRoute((route) => route.workspace);
  const name = usePlanStore((state) => state.plan.name);
  const View = VIEWS[workspace];
  const panel = useId();
  useEffect(() => {
    document.title = `${name} · Discreet`;
  }, [name]);
  return (
    <div className="app">
      <Header panel={panel} />
      <main className="app-main">
        <Banners />
        <div key={workspace} id={panel} role="tabpanel" aria-label={WORKSPACES[workspace]} className="app-workspace">
          <ErrorBoundary>
            <Suspense fallback={<p className="app-message muted">Loading…</p>}>
              <View />
            </Suspense>
          </ErrorBoundary>
        </div>
      </main>
      <Notices />
    </div>
  );
}
