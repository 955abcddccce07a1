import { TabPanel, Tabs } from 'react-aria-components';
import { useQuestion } from '../../store/answer-store.ts';
import { navigate, useRoute } from '../../store/route.ts';
import { Button } from '../../ui/Button.tsx';
import { PillTabs } from '../../ui/PillTabs.tsx';
import { GuidedStory } from './GuidedStory.tsx';
import { Overview } from './Overview.tsx';
import { Promises } from './promises/Promises.tsx';
import { Summary } from './Summary.tsx';
import { TradeOffs } from './trade-offs/TradeOffs.tsx';
import { WalkAround } from './walk/WalkAround.tsx';
import './explain.css';

const TABS = [
  { id: 'overview', name: 'In short', View: Overview },
  { id: 'walk', name: 'Walk around', View: WalkAround },
  { id: 'promises', name: 'Our promises', View: Promises },
  { id: 'trade-offs', name: 'Trade-offs', View: TradeOffs },
];

export default function Explain() {
  const view = useRoute((route) => route.path[0]);
  const hasHome = useQuestion().start !== null;
  if (view === 'story') return <GuidedStory />;
  if (view === 'summary') return <Summary />;
  const { id, View } = TABS.find((tab) => tab.id === view) ?? TABS[0]!;
  return (
    <Tabs
      className="explain explain-tabs"
      selectedKey={id}
      onSelectionChange={(key) => key !== id && navigate('explain', String(key))}
    >
      <PillTabs label="Ways to explain" tabs={TABS} />
      <TabPanel key={id} id={id} className="explain-panel">
        {hasHome ? <View /> : <NoHome />}
      </TabPanel>
    </Tabs>
  );
}

function NoHome() {
  return (
    <div className="explain-main">
      <h2>There is no home to explain yet</h2>
      <p>Draw its rooms in Design, and choose where the day starts. Or see how it works with an example.</p>
      <div className="row">
        <Button variant="primary" onPress={() => navigate('design')}>
          Draw the home
        </Button>
        <Button onPress={() => navigate('explain', 'story')}>Follow Myra’s story</Button>
      </div>
    </div>
  );
}
