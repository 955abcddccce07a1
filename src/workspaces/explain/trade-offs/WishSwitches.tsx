import type { Caution } from '../../../analysis/cautions.ts';
import { toggled } from '../../../collections/lists.ts';
import { isPrivacy } from '../../../plan/plan.ts';
import { describeRequirement } from '../../../plan/requirements.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { choose } from '../explain-store.ts';

const SIDES = [
  { title: 'Must know', isPrivate: false },
  { title: 'Must stay private', isPrivate: true },
];

export function WishSwitches({ wishes, cautions }: { wishes: string[]; cautions: Caution[] }) {
  const plan = useQuestion();
  return SIDES.map(({ title, isPrivate }) => {
    const requirements = plan.requirements.filter(({ kind }) => isPrivacy(kind) === isPrivate);
    return (
      <div key={title} className="stack">
        <h3 className={isPrivate ? 'tone-private' : 'tone-known'}>{title}</h3>
        {requirements.length === 0 && <p className="muted">None yet. Add one in Design.</p>}
        <Paged items={requirements}>
          {(page) =>
            page.map((it) => (
              <Checkbox
                key={it.id}
                checked={wishes.includes(it.id)}
                onChange={() => choose({ wishes: toggled(wishes, it.id) })}
              >
                {describeRequirement(plan, it)}{' '}
                <span className="tone-warning small">
                  {cautions.find(({ requirement }) => requirement === it.id)?.message}
                </span>
              </Checkbox>
            ))
          }
        </Paged>
      </div>
    );
  });
}
