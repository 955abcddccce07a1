import {
  CircleCheck,
  CircleDashed,
  CircleOff,
  Ellipsis,
  Pencil,
  Play,
  Power,
  Trash2,
  TriangleAlert,
} from 'lucide-react';
import type { Caution } from '../../../analysis/cautions.ts';
import { deleteRequirement, excludeOverlap, putRequirement } from '../../../plan/edits/requirements.ts';
import { namesOf } from '../../../plan/names.ts';
import { isPrivacy, type Requirement } from '../../../plan/plan.ts';
import { describeRequirement } from '../../../plan/requirements.ts';
import { selectionIn, useAnswer, useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { MenuButton } from '../../../ui/Menu.tsx';
import { RequirementSentence } from '../../../ui/RequirementSentence.tsx';
import { playWalks, useDesign } from '../design-store.ts';

const STANDINGS = {
  met: { icon: CircleCheck, label: 'Met' },
  doubtful: { icon: TriangleAlert, label: 'Needs attention' },
  open: { icon: CircleDashed, label: 'Not settled' },
  off: { icon: CircleOff, label: 'Switched off' },
};

interface CardProps {
  requirement: Requirement;
  /** What it adds to the answer, in words. */
  extra?: string;
  /** Whether it is part of the conflict that leaves the plan with no solution. */
  collides: boolean;
  onEdit(): void;
}

export function RequirementCard({ requirement, extra, collides, onEdit }: CardProps) {
  const plan = useQuestion();
  const answer = useAnswer();
  const isTrying = useDesign((state) => state.ownSet !== null);
  const { id, name, kind, enabled } = requirement;
  const cautions = answer?.cautions.filter((caution) => caution.requirement === id) ?? [];
  const isMet = selectionIn(answer) !== null && !isTrying;
  const standing = !enabled ? 'off' : collides || cautions.length > 0 ? 'doubtful' : isMet ? 'met' : 'open';
  const { icon: Icon, label } = STANDINGS[standing];
  const toggle = () => edit((draft) => putRequirement(draft, { ...requirement, enabled: !enabled }));
  const commands = [
    { label: 'Edit…', icon: Pencil, run: onEdit },
    { label: enabled ? 'Switch off' : 'Switch on', icon: Power, run: toggle },
    { label: 'Delete', icon: Trash2, run: () => edit((draft) => deleteRequirement(draft, id)) },
  ];
  return (
    <li className={`requirement requirement-${standing} ${isPrivacy(kind) ? 'requirement-private' : ''}`}>
      <div className="requirement-line">
        <Icon size={17} className="requirement-standing" role="img" aria-hidden={false} aria-label={label} />
        <button type="button" className="requirement-words" onClick={onEdit}>
          {name && <strong>{name}</strong>}
          <span>
            <RequirementSentence plan={plan} requirement={requirement} />
          </span>
          {!enabled && <span className="muted small">Switched off</span>}
          {collides && <span className="tone-warning small">Part of the conflict</span>}
          {standing === 'met' && extra && <span className="muted small">{extra}</span>}
        </button>
        <MenuButton label="Requirement" groups={[{ commands }]} placement="bottom end">
          <IconButton icon={Ellipsis} label={`Options for ${describeRequirement(plan, requirement)}`} />
        </MenuButton>
      </div>
      {cautions.map((caution) => (
        <CautionNote key={caution.message} caution={caution} canNarrow={kind === 'tell-apart'} />
      ))}
    </li>
  );
}

function CautionNote({ caution, canNarrow }: { caution: Caution; canNarrow: boolean }) {
  const { routine: nameOf } = namesOf(useQuestion());
  const { requirement, message, walk } = caution;
  const [first, second] = caution.routines as [string, string];
  const orders =
    walk && canNarrow && first !== second
      ? ([
          [first, second],
          [second, first],
        ] as const)
      : [];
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
      {orders.map(([kept, other]) => (
        <Button
          key={kept}
          variant="link"
          onPress={() => edit((plan) => excludeOverlap(plan, requirement, kept, other))}
        >
          Use “{nameOf(kept)} but not {nameOf(other)}”
        </Button>
      ))}
    </Callout>
  );
}
