import { Play } from 'lucide-react';
import { useMemo } from 'react';
import { gridPlan } from '../../../analysis/classroom/grid.ts';
import { PlanView } from '../../../canvas/PlanView.tsx';
import { attempt } from '../../../store/notices.ts';
import { navigate } from '../../../store/route.ts';
import { openAsNew } from '../../../store/saved-plans.ts';
import { parseCount } from '../../../text/numbers.ts';
import { Button } from '../../../ui/Button.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { Select } from '../../../ui/Select.tsx';
import { Page } from '../Page.tsx';
import { BigPlan } from '../present/BigPlan.tsx';
import { cancelExperiment, gridAt, runExperiment, SIZES, sizeOf, useExperiment } from './experiment-store.ts';
import { resultSlides, Stepping, Times } from './GridResults.tsx';
import './experiments.css';

const MOST_SEED = 999_999;
const TITLE = 'The paper’s grids';
const INTRO = `Each row and each column has one sensor. Random pairs of cells in different rows and columns must be told
  apart, and random pairs within a column must look alike, so only column sensors will do.`;

export default function GridView() {
  const { largest, seed, runs, stepping, progress, interruption } = useExperiment();
  const plan = useMemo(() => gridPlan(gridAt(largest, seed)), [largest, seed]);
  const solved = runs.findLast((run) => run.seed === seed && sizeOf(run) === sizeOf(gridAt(largest, seed)));
  const marks = useMemo(() => ({ sensors: new Map(solved?.selection.map((id) => [id, 'chosen' as const])) }), [solved]);
  const open = async (...view: Parameters<typeof navigate>) =>
    (await attempt(() => openAsNew({ plan, images: new Map() }, { untouched: true }))) && navigate(...view);
  return (
    <Page
      title={TITLE}
      intro={INTRO}
      deck={[
        { title: TITLE, text: INTRO, picture: <BigPlan plan={plan} sensors={solved?.selection ?? []} /> },
        ...resultSlides({ runs, stepping }),
      ]}
      warnings={interruption ? [interruption] : []}
      side={
        <>
          <div className="bench-plan grid-plan">
            <PlanView plan={plan} marks={marks} label={plan.name} />
          </div>
          <div className="field-pair">
            <Select
              label="Largest grid"
              value={`${largest}`}
              options={SIZES.map((_, size) => ({ value: `${size}`, label: sizeOf(gridAt(size, seed)) }))}
              onChange={(size) => useExperiment.setState({ largest: Number(size) })}
            />
            <ParsedField
              label="Seed"
              inputMode="numeric"
              text={`${seed}`}
              parse={(text) => parseCount(text, MOST_SEED)}
              onCommit={(next) => useExperiment.setState({ seed: next })}
            />
          </div>
          <Button
            variant={progress ? 'outline' : 'primary'}
            icon={progress ? undefined : Play}
            onPress={progress ? cancelExperiment : runExperiment}
          >
            {progress ? 'Cancel' : 'Run the experiment'}
          </Button>
          {progress && (
            <div>
              <progress aria-label="Runs finished" value={progress.done} max={progress.total} />
              <p className="muted small">{progress.doing}…</p>
            </div>
          )}
          <p className="muted">The grid is an ordinary plan. Opening it adds it to your plans.</p>
          <div className="row">
            <Button onPress={() => open('design')}>Open in Design</Button>
            <Button onPress={() => open('classroom', 'search', 'lattice')}>Open in Search</Button>
          </div>
        </>
      }
    >
      {runs.length > 0 ? (
        <>
          <Times runs={runs} />
          <Stepping />
        </>
      ) : (
        <div className="card board graph-message grid-empty">
          <h3>Repeat the paper’s experiment on this device</h3>
          <p className="muted">
            This times the four variants of Algorithm 1, and Discreet’s own search, on every grid from 3×3 to{' '}
            {sizeOf(gridAt(largest, seed))}. Each further sensor about doubles the baseline’s work.
          </p>
        </div>
      )}
    </Page>
  );
}
