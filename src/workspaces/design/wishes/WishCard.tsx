import { Ellipsis, Pencil, Play, Power, Trash2 } from 'lucide-react';
import type { Caution } from '../../../analysis/cautions.ts';
import type { Standing } from '../../../analysis/standings.ts';
import { deleteWish, putWish } from '../../../plan/edits/requirements.ts';
import { readyMadeOf } from '../../../plan/ready-made-sentences.ts';
import { alertSentence, isAlert, isSecret, type Wish } from '../../../plan/wishes.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { IconMenu } from '../../../ui/Menu.tsx';
import { RequirementSentence } from '../../../ui/RequirementSentence.tsx';
import { Rules } from '../../../ui/Rules.tsx';
import { playWalks } from '../design-store.ts';
import { StandingIcon } from '../StandingIcon.tsx';

interface CardProps {
  wish: Wish;
  standing: Standing;
  /** A few words on how it bears on the answer. */
  note?: string;
  onEdit(): void;
}

export function WishCard({ wish, standing, note, onEdit }: CardProps) {
  const plan = useQuestion();
  const { id, name, enabled } = wish;
  const filled = readyMadeOf(plan, wish);
  // A ready-made alert's sentence is its whole rule, which need not be said twice.
  const rules = filled && isAlert(wish) ? [] : standing.rules;
  const toggle = () => edit((draft) => putWish(draft, { ...wish, enabled: !enabled }));
  const commands = [
    { label: 'Edit…', icon: Pencil, run: onEdit },
    { label: enabled ? 'Switch off' : 'Switch on', icon: Power, run: toggle },
    { label: 'Delete', icon: Trash2, run: () => edit((draft) => deleteWish(draft, id)) },
  ];
  return (
    <li className={`requirement requirement-${standing.status} ${isSecret(wish) ? 'requirement-private' : ''}`}>
      <div className="requirement-line">
        <StandingIcon standing={standing} />
        <button type="button" className="requirement-words" onClick={onEdit}>
          {name && <strong>{name}</strong>}
          {isAlert(wish) ? (
            <span>{alertSentence(plan, wish)}</span>
          ) : (
            !(name && filled?.blanks.hasHours) && (
              <span>
                <RequirementSentence plan={plan} requirement={wish} />
              </span>
            )
          )}
          {note && <span className={`small ${standing.status === 'fails' ? 'tone-warning' : 'muted'}`}>{note}</span>}
        </button>
        <IconMenu
          icon={Ellipsis}
          label={isAlert(wish) ? 'Alert' : 'Requirement'}
          groups={[{ commands }]}
          placement="bottom end"
          opener={`Options for ${standing.title}`}
        />
      </div>
      {enabled && <Rules wish={{ ...standing, rules }} />}
      {standing.cautions.map((caution) => (
        <CautionNote key={caution.message} caution={caution} />
      ))}
    </li>
  );
}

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
