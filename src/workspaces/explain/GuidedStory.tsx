import { ArrowLeft, ArrowRight } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { Answer } from '../../analysis/answer-plan.ts';
import { dayRows } from '../../analysis/day.ts';
import { termsOf } from '../../analysis/explain/overview.ts';
import { verdictsIn } from '../../analysis/verdicts.ts';
import { PlanView } from '../../canvas/PlanView.tsx';
import { selectionMarks } from '../../drawing/marks.ts';
import { namesOf } from '../../plan/names.ts';
import type { Plan } from '../../plan/plan.ts';
import { selectionIn } from '../../store/answer-store.ts';
import { useStandings } from '../../store/chosen-store.ts';
import { fetchExample, MYRA_STAGES, openExample } from '../../store/examples.ts';
import { attempt } from '../../store/notices.ts';
import { navigate, useRoute } from '../../store/route.ts';
import { useTask } from '../../store/use-task.ts';
import { countOf, listOf } from '../../text/words.ts';
import { Assumptions } from '../../ui/Assumptions.tsx';
import { Button } from '../../ui/Button.tsx';
import { DayStrip } from '../../ui/DayStrip.tsx';
import { SensorDots } from './SensorDots.tsx';
import { STORY_PAGES, type StoryPage } from './story-pages.ts';
import { Colliding, WishList } from './WishList.tsx';

/** Myra's stages, solved afresh. The open plan is left alone. */
export function GuidedStory() {
  const asked = useRoute((route) => Number(route.path[1]) - 1);
  const index = STORY_PAGES[asked] ? asked : 0;
  const [stages, setStages] = useState<Plan[]>([]);
  useEffect(() => {
    const load = () => Promise.all(MYRA_STAGES.map(async ({ file }) => (await fetchExample(file)).plan));
    void attempt(async () => setStages(await load()));
  }, []);
  const page = STORY_PAGES[index]!;
  const turnTo = (next: number) => navigate('explain', 'story', String(next + 1));
  const isLast = index === STORY_PAGES.length - 1;
  const explore = async () =>
    (await attempt(() => openExample(MYRA_STAGES[page.stage - 1]!.file))) && navigate('explain');
  return (
    <div className="explain explain-sheet">
      <div className="explain-main">
        <div className="explain-heading">
          <div aria-live="polite">
            <p className="muted">
              Myra’s story, {index + 1} of {STORY_PAGES.length}
            </p>
            <h2>{page.title}</h2>
          </div>
          <div className="row">
            <Button icon={ArrowLeft} onPress={() => (index === 0 ? navigate('design') : turnTo(index - 1))}>
              {index === 0 ? 'Leave' : 'Back'}
            </Button>
            <Button variant="primary" icon={ArrowRight} onPress={isLast ? explore : () => turnTo(index + 1)}>
              {isLast ? 'Explore Myra’s house' : 'Next'}
            </Button>
          </div>
        </div>
        {stages.length > 0 && <Stage page={page} stages={stages} />}
        <p className="muted small">
          Myra is fictional. She comes from a paper by Phatak and Shell, and her house is reconstructed from its text.
          The chapter on real sensors is not in the paper.
        </p>
      </div>
    </div>
  );
}

function Stage({ page, stages }: { page: StoryPage; stages: Plan[] }) {
  const plan = stages[page.stage - 1]!;
  const answer = useTask('answerPlan', [plan]).value ?? null;
  const selection = selectionIn(answer);
  const compared = page.comparedWith === undefined ? undefined : stages[page.comparedWith - 1];
  const without = selectionIn(useTask('answerPlan', compared ? [compared] : null).value ?? null);
  const walk = useTask('sampleWalks', [plan, page.routine]).value?.following[0];
  const trails = useMemo(() => walk && [{ walk, tone: page.tone }], [walk, page]);
  const marks = useMemo(() => selectionMarks(plan, selection ?? []), [plan, selection]);
  return (
    <div className="cards">
      <div className="card">
        {page.paragraphs.map((text) => (
          <p key={text}>{text}</p>
        ))}
        <div className="card-reports" role="status">
          {answer?.status === 'infeasible' && <h3 className="tone-warning">No set of sensors can do this</h3>}
          {selection && <h3 className="tone-known">{countOf(selection.length, 'sensor')}</h3>}
          {selection && <p>{listOf(selection.map(namesOf(plan).sensor))}</p>}
        </div>
        {selection && without && (
          <SensorDots
            plan={plan}
            rows={[
              { label: 'Snack shows', selection: without, tone: 'plain' },
              { label: 'Snack hidden', selection, tone: 'private' },
            ]}
          />
        )}
        {page.showsWishes && answer && <StageWishes plan={plan} answer={answer} />}
        <Assumptions plan={plan} selection={selection} />
      </div>
      <div className="card">
        <div className="card-plan card-plan-large">
          <PlanView plan={plan} label="Myra’s house, with its sensors" marks={marks} trails={trails} playing />
        </div>
      </div>
    </div>
  );
}

/** The wishes that collide, or the promises that are kept, as the solver finds them. */
function StageWishes({ plan, answer }: { plan: Plan; answer: Answer }) {
  const selection = selectionIn(answer);
  const verdicts = useMemo(() => verdictsIn(plan, answer), [plan, answer]);
  const { standings, isComplete } = useStandings(plan, selection, verdicts);
  const conflict = useTask('explainConflict', answer.status === 'infeasible' ? [plan] : null).value;
  const { mustKnows, secrets } = termsOf(plan, standings);
  return (
    <>
      {conflict && <Colliding plan={plan} conflict={conflict} />}
      {isComplete && <WishList plan={plan} wishes={[...mustKnows, ...secrets]} reader="The carer" />}
      <DayStrip rows={dayRows(plan, selection ?? [])} />
    </>
  );
}
