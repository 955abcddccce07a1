import type { ComponentType } from 'react';
import { TabPanel, Tabs } from 'react-aria-components';
import { describeChosen } from '../../analysis/agreement.ts';
import { tryOwnSet, useChosen } from '../../store/chosen-store.ts';
import { usePlanStore } from '../../store/plan-store.ts';
import { navigate, useRoute } from '../../store/route.ts';
import { Button } from '../../ui/Button.tsx';
import { PillTabs } from '../../ui/PillTabs.tsx';
import { useRealSensors } from '../../ui/use-real-sensors.tsx';
import { Install } from './install/Install.tsx';
import { lackOf, NotReady } from './NotReady.tsx';
import { Rehearse } from './rehearse/Rehearse.tsx';
import { Replay } from './replay/Replay.tsx';
import type { TabProps } from './tab.ts';
import './monitor.css';

const TABS: { id: string; name: string; View: ComponentType<TabProps> }[] = [
  { id: 'rehearse', name: 'Rehearse', View: Rehearse },
  { id: 'replay', name: 'Replay a log', View: Replay },
  { id: 'install', name: 'Install', View: Install },
];

export default function Monitor() {
  const view = useRoute((route) => route.path[0]);
  const plan = usePlanStore((state) => state.settled);
  const chosen = useChosen();
  const { convert, dialog } = useRealSensors();
  const lack = lackOf(plan, chosen);
  const { id, View } = TABS.find((tab) => tab.id === view) ?? TABS[0]!;
  return (
    <Tabs
      className="monitor"
      selectedKey={id}
      onSelectionChange={(key) => key !== id && navigate('monitor', String(key))}
    >
      <div className="monitor-bar">
        <PillTabs label="Steps to a working monitor" tabs={TABS} />
        {chosen && !lack && (
          <p className="row muted">
            {describeChosen(plan, chosen)}
            {chosen.by === 'user' && (
              <Button variant="link" onPress={() => tryOwnSet(null)}>
                Back to the best set
              </Button>
            )}
          </p>
        )}
      </div>
      <TabPanel key={id} id={id} className="monitor-panel">
        {lack ? <NotReady lack={lack} onConvert={convert} /> : chosen && <View plan={plan} chosen={chosen} />}
      </TabPanel>
      {dialog}
    </Tabs>
  );
}
