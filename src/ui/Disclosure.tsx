import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import './disclosure.css';

interface DisclosureProps {
  title: string;
  /** A few quiet words at the end of the title's line. */
  note?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

export function Disclosure({ title, note, startsOpen, children }: DisclosureProps) {
  return (
    <details className="disclosure" open={startsOpen}>
      <summary>
        <ChevronRight size={15} aria-hidden />
        {title}
        {note && <span className="disclosure-note">{note}</span>}
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}
