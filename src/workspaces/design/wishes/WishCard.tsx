import { Play } from 'lucide-react';
import { memo } from 'react';
import type { Caution } from '../../../analysis/cautions.ts';
import type { Standing } from '../../../analysis/standings.ts';
import { readyMadeOf } from '../../../plan/ready-made-sentences.ts';
import { alertSentence, isAlert, isSecret, type Wish } from '../../../plan/wishes.ts';
import { useQuestion } from '../../../store/answer-store.ts';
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

/** Each stage of a solve makes all the standings anew, though few of them change. */
export const WishCard = ({ standing, ...props }: CardProps) => <Card {...props} standing={useSteady(standing)} />;

const Card = memo(function Card({ wish, standing, note, onOpen }: CardProps) {
  const plan = useQuestion();
  const { name, enabled } = wish;
  // A ready-made alert's sentence is its whole rule, which need not be said twice.
  const rules = isAlert(wish) && readyMadeOf(plan, wish) ? [] : standing.rules;
  return (
    <li className={`requirement requirement-${standing.status} ${isSecret(wish) ? 'requirement-private' : ''}`}>
      <div className="requirement-line">
        <StandingIcon standing={standing} />
        <button type="button" className="requirement-words" onClick={() => onOpen(opening(plan, wish))}>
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
          {note && <span className={`small ${standing.status === 'fails' ? 'tone-warning' : 'muted'}`}>{note}</span>}
        </button>
        <WishMenu wish={wish} label={`Options for ${standing.title}`} onOpen={onOpen} />
      </div>
      {enabled && <Rules wish={{ ...standing, rules }} />}
      {standing.cautions.map((caution) => (
        <CautionNote key={caution.message} caution={caution} />
      ))}
    </li>
  );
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
