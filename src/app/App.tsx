import { lazy, Suspense, useEffect } from 'react';
import { TabPanel, Tabs } from 'react-aria-components';
import { usePlanStore } from '../store/plan-store.ts';
import { navigate, useRoute, type Workspace } from '../store/route.ts';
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
  useEffect(() => {
    document.title = `${name} · Discreet`;
  }, [name]);
  return (
    <Tabs
      className="app"
      selectedKey={workspace}
      onSelectionChange={(key) => key !== workspace && navigate(key as Workspace)}
    >
      <Header />
      <main className="app-main">
        <Banners />
        <TabPanel key={workspace} id={workspace} className="app-workspace">
          <ErrorBoundary>
            <Suspense fallback={<p className="app-message muted">Loading…</p>}>
              <View />
            </Suspense>
          </ErrorBoundary>
        </TabPanel>
      </main>
      <Notices />
    </Tabs>
  );
}
