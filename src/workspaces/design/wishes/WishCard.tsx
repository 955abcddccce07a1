import { Play } from 'lucide-react';
import { memo } from 'react';
import type { Caution } from '../../../analysis/cautions.ts';
import type { Standing } from '../../../analysis/standings.ts';
import { readyMadeOf } from '../../../plan/ready-made-sentences.ts';
import { alertSentence, isAlert, isSecret, type Wish } from '../../../plan/wishes.ts';
import { useQuestionWithoutWishes } from '../../../store/answer-store.ts';
import { currentPlan } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { useSteady } from '../../../ui/hooks.ts';
import { RequirementSentence } from '../../../ui/RequirementSentence.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { playWalks } from '../design-store.ts';
import { StandingIcon } from '../StandingIcon.tsx';
import { type Opened, opening } from './WishDialog.tsx';
import { WishMenu } from './WishMenus.tsx';

interface CardProps {
  wish: Wish;
  standing: Standing;
  /** A few words on how it bears on the answer. */
  note?: string;
  onOpen(opened: Opened): void;
}

export function WishCard({ wish, standing, note, onOpen }: CardProps) {
  // Each stage of a solve makes the standing anew, though its words seldom change.
  const terms = useSteady({ rules: standing.rules, provisos: standing.provisos });
  return (
    <li className={`requirement requirement-${standing.status} ${isSecret(wish) ? 'requirement-private' : ''}`}>
      <div className="requirement-line">
        <StandingIcon standing={standing} />
        <button type="button" className="requirement-words" onClick={() => onOpen(opening(currentPlan(), wish))}>
          <Words wish={wish} />
          {note && <span className={`small ${standing.status === 'fails' ? 'tone-warning' : 'muted'}`}>{note}</span>}
        </button>
        <WishMenu wish={wish} label={`Options for ${standing.title}`} onOpen={onOpen} />
      </div>
      {wish.enabled && <Terms wish={wish} terms={terms} />}
      {standing.cautions.map((caution) => (
        <CautionNote key={caution.message} caution={caution} />
      ))}
    </li>
  );
}

const Words = memo(function Words({ wish }: { wish: Wish }) {
  const plan = useQuestionWithoutWishes();
  const { name } = wish;
  return (
    <>
      {name && <strong>{name}</strong>}
      {isAlert(wish) ? (
        <span>{alertSentence(plan, wish)}</span>
      ) : (
        !(name && readyMadeOf(plan, wish)?.blanks.hasHours) && (
          <span>
            <RequirementSentence plan={plan} requirement={wish} />
          </span>
        )
      )}
    </>
  );
});

const Terms = memo(function Terms({ wish, terms }: { wish: Wish; terms: Pick<Standing, 'rules' | 'provisos'> }) {
  const plan = useQuestionWithoutWishes();
  // A ready-made alert's sentence is its whole rule, which need not be said twice.
  return <Rules wish={isAlert(wish) && readyMadeOf(plan, wish) ? { ...terms, rules: [] } : terms} />;
});

function CautionNote({ caution: { message, walk } }: { caution: Caution }) {
  return (
    <Callout>
      <p>{message}</p>
      {walk && (
        <Button
          variant="link"
          icon={Play}
          onPress={() => playWalks({ message, walks: [{ name: 'Follows both', walk, tone: 'warning' }] })}
        >
          Play the walk
        </Button>
      )}
    </Callout>
  );
}
