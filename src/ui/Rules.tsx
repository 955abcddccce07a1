import { Info, TriangleAlert } from 'lucide-react';
import type { Proviso } from '../analysis/provisos.ts';
import type { StatedWish } from '../analysis/standings.ts';
import './rules.css';

/** What a wish's names stand for, and what they do not. It goes wherever a name stands by a tick. */
export function Rules({ wish: { rules, provisos } }: { wish: Pick<StatedWish, 'rules' | 'provisos'> }) {
  return (
    <span className="rules small">
      {rules.map(({ id, name, rule }) => (
        <span key={id}>
          <b>{name}:</b> {rule}.{' '}
        </span>
      ))}
      <Provisos provisos={provisos} />
    </span>
  );
}

export function Provisos({ provisos }: { provisos: Proviso[] }) {
  return provisos.map(({ isGrave, message }) => {
    const Icon = isGrave ? TriangleAlert : Info;
    return (
      <span key={message} className={`proviso small ${isGrave ? 'proviso-grave' : ''}`}>
        <Icon size={14} aria-hidden />
        <span>{message} </span>
      </span>
    );
  });
}
