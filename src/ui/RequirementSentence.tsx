import { namesOf } from '../plan/names.ts';
import type { Plan, Requirement } from '../plan/plan.ts';
import { requirementSentence } from '../plan/requirements.ts';
import './requirement-sentence.css';

export function RequirementSentence({ plan, requirement }: { plan: Plan; requirement: Requirement }) {
  const phrases = requirementSentence(requirement).map((phrase, position) => ({ phrase, position }));
  return phrases.map(({ phrase, position }) =>
    typeof phrase === 'string' ? (
      phrase
    ) : (
      <span key={position} className="routine-chip">
        {namesOf(plan).routine(phrase.routine)}
      </span>
    ),
  );
}
