import { FolderOpen, Undo2 } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { TabPanel, Tabs } from 'react-aria-components';
import { openFile, useOpenProblem } from '../../store/open-file.ts';
import { navigate, useRoute } from '../../store/route.ts';
import { Button } from '../../ui/Button.tsx';
import { pickFile } from '../../ui/device-files.ts';
import { PillTabs } from '../../ui/PillTabs.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { optionsFrom } from '../../ui/Select.tsx';
import { HardnessView } from './experiments/HardnessView.tsx';
import { Lessons } from './lessons/Lessons.tsx';
import { OpenSubject } from './OpenSubject.tsx';
import './answering.css';
import './bench.css';
import './classroom.css';

const GridView = lazy(() => import('./experiments/GridView.tsx'));

const Exercises = lazy(() => import('./exercises/Exercises.tsx'));

const SECTIONS: { id: string; name: string; views: Record<string, string> }[] = [
  {
    id: 'automata',
    name: 'Automata',
    views: { world: 'World graph', designation: 'Designation', routine: 'Routine', constraint: 'Requirement' },
  },
  { id: 'search', name: 'Search', views: { algorithm: 'Algorithm 1', lattice: 'Lattice' } },
  { id: 'experiments', name: 'Experiments', views: { grid: 'Grids', hardness: 'Hardness' } },
  { id: 'lessons', name: 'Lessons', views: {} },
  { id: 'exercises', name: 'Exercises', views: { set: 'Set a sheet', answer: 'Answer', mark: 'Mark' } },
];

export default function Classroom() {
  const [wantedSection, wantedView] = useRoute((route) => route.path);
  const { id, name, views } = SECTIONS.find((section) => section.id === wantedSection) ?? SECTIONS[0]!;
  const options = optionsFrom(views);
  const view = (options.find(({ value }) => value === wantedView) ?? options[0])?.value;
  const isOnPlan = id === 'automata' || id === 'search';
  return (
    <Tabs
      className="classroom"
      selectedKey={id}
      onSelectionChange={(key) => key !== id && navigate('classroom', `${key}`)}
    >
      <div className="classroom-bar">
        <PillTabs label="Parts of the paper" tabs={SECTIONS} />
        {view && (
          <Segmented
            label={`Views of ${name}`}
            value={view}
            options={options}
            onChange={(next) => navigate('classroom', id, next)}
          />
        )}
        {isOnPlan && <SourceBar />}
      </div>
      <TabPanel key={id} id={id} className="classroom-panel">
        <Suspense fallback={<p className="classroom-main muted">Loading…</p>}>
          {isOnPlan && <OpenSubject view={view!} />}
          {view === 'grid' && <GridView />}
          {view === 'hardness' && <HardnessView />}
          {id === 'lessons' && <Lessons />}
          {id === 'exercises' && <Exercises view={view!} />}
        </Suspense>
      </TabPanel>
    </Tabs>
  );
}

async function openProblem(): Promise<void> {
  const file = await pickFile();
  if (file) await openFile(file, { keepsView: true });
}

/** Switches between the open plan and a bare problem file. */
function SourceBar() {
  const { problem } = useOpenProblem();
  return (
    <div className="row source-bar">
      {problem && (
        <Button icon={Undo2} onPress={() => useOpenProblem.setState({ problem: null })}>
          Back to the plan
        </Button>
      )}
      <Button variant="quiet" icon={FolderOpen} onPress={openProblem}>
        Open a problem file…
      </Button>
    </div>
  );
}
