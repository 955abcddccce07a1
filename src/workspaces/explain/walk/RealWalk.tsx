import { Play, RotateCcw, StepBack } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { actionsIn, endOf, waiting } from '../../../analysis/explain/phone.ts';
import type { Marks } from '../../../drawing/marks.ts';
import { byId } from '../../../plan/ids.ts';
import { exitsOf, type Move, type Walk } from '../../../plan/moves.ts';
import { namesOf, residentOf } from '../../../plan/names.ts';
import type { PlaceId } from '../../../plan/plan.ts';
import { extendSketch, walkThrough } from '../../../plan/sketching.ts';
import { describeStep, describeWalk } from '../../../plan/walks.ts';
import { useAnswerStore, useQuestion } from '../../../store/answer-store.ts';
import { attempt } from '../../../store/notices.ts';
import { ask } from '../../../store/solver.ts';
import { InputError } from '../../../text/input-error.ts';
import { Button } from '../../../ui/Button.tsx';
import { useReducedMotion } from '../../../ui/hooks.ts';
import { MenuButton } from '../../../ui/Menu.tsx';
import { useExplain } from '../explain-store.ts';
import { HomeView } from '../HomeView.tsx';
import type { Scenario } from '../scenario.ts';
import { Clock } from './Clock.tsx';

export function RealWalk({ scenario: { plan, selection }, marks }: { scenario: Scenario; marks?: Marks }) {
  const question = useQuestion();
  const walk = useExplain((state) => state.walk);
  const replay = useReplay();
  const choices = useRef<HTMLFieldSetElement>(null);
  const here = walk.at(-1)?.to ?? plan.start!;
  const exits = useMemo(() => exitsOf(plan), [plan]).get(here) ?? [];
  const actions = useMemo(() => actionsIn(plan, selection, here), [plan, selection, here]);
  // Hinting at every next room would muddy the shading, but a tap on the stairs has to know where they lead.
  const byStairs = exits.filter(({ door }) => byId(plan.doors).get(door ?? '')?.kind === 'stairs');
  const trails = useMemo(() => [{ walk, tone: 'plain' as const }], [walk]);
  const names = namesOf(plan);

  function setWalk(next: Walk) {
    replay(null);
    useExplain.setState({ walk: next });
  }

  const goTo = (place: PlaceId) =>
    attempt(() => setWalk([...walk, ...walkThrough(plan, extendSketch(plan, [here], place))]));

  function take(move: Move) {
    // The button that was pressed is about to go, and would take the keyboard's place with it.
    choices.current?.focus({ preventScroll: true });
    setWalk([...walk, move]);
  }

  async function play(routine: string) {
    const { following } = await ask('sampleWalks', [question, routine]);
    if (!following[0]) throw new InputError(`No day in this home fits “${names.routine(routine)}”.`);
    replay(following[0]);
  }

  const routines = plan.routines.map(({ id }) => ({ label: names.routine(id), run: () => attempt(() => play(id)) }));
  return (
    <section className="card" aria-label="What really happened">
      <h3>What really happened</h3>
      <Clock now={endOf(walk)} onWait={(minutes) => setWalk(waiting(plan, walk, minutes))} />
      <div className="card-plan">
        <HomeView
          plan={plan}
          label={`The home, with ${residentOf(plan)} in ${names.place(here)}`}
          marks={marks}
          trails={trails}
          resident={here}
          nextPlaces={byStairs.map(({ to }) => to)}
          onPlace={goTo}
        />
      </div>
      <p className="card-reports">{describeWalk(plan, walk)}</p>
      <fieldset ref={choices} tabIndex={-1} className="row walk-choices">
        <legend className="muted small">Tap a room, drag {residentOf(plan)}, or go to</legend>
        {exits.map((move) => (
          <Button key={move.id} onPress={() => take(move)}>
            {describeStep(plan, move)}
          </Button>
        ))}
        {exits.length === 0 && <p>No way leads on from here.</p>}
      </fieldset>
      {actions.length > 0 && (
        <fieldset className="row walk-choices">
          <legend className="muted small">Or stay in {names.place(here)}, and</legend>
          {actions.map((move) => (
            <Button key={move.id} onPress={() => setWalk([...walk, move])}>
              {move.action?.kind === 'open' ? `Open ${names.door(move.action.door)}` : 'Move about'}
            </Button>
          ))}
        </fieldset>
      )}
      <div className="row">
        <Button
          variant="quiet"
          icon={StepBack}
          isDisabled={walk.length === 0}
          onPress={() => setWalk(walk.slice(0, -1))}
        >
          Step back
        </Button>
        <Button variant="quiet" icon={RotateCcw} isDisabled={walk.length === 0} onPress={() => setWalk([])}>
          Start again
        </Button>
        <MenuButton label="Routines" groups={[{ commands: routines }]}>
          <Button variant="quiet" icon={Play} isDisabled={routines.length === 0}>
            Play a routine
          </Button>
        </MenuButton>
      </div>
    </section>
  );
}

const MOVE_MS = 1000;

/** Gives a function that takes the resident along a walk, a move at a time. Null, or an edit to the plan, stops it. */
function useReplay(): (walk: Walk | null) => void {
  const [script, setScript] = useState<Walk | null>(null);
  const isStill = useReducedMotion();
  useEffect(() => useAnswerStore.subscribe((now, before) => now.question !== before.question && setScript(null)), []);
  useEffect(() => {
    if (!script) return;
    let done = isStill ? script.length : 0;
    const advance = () => {
      useExplain.setState({ walk: script.slice(0, done) });
      if (done++ === script.length) setScript(null);
    };
    advance();
    const timer = setInterval(advance, MOVE_MS);
    return () => clearInterval(timer);
  }, [script, isStill]);
  return setScript;
}
