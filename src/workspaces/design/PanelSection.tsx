import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface PanelSectionProps {
  title: string;
  icon?: LucideIcon;
  tone?: 'known' | 'private';
  /** A button at the end of the heading's line. */
  action?: ReactNode;
  children: ReactNode;
}

export function PanelSection({ title, icon: Icon, tone, action, children }: PanelSectionProps) {
  return (
    <section className="panel-section" aria-label={title}>
      <div className="panel-heading">
        {Icon && <Icon size={16} className={tone && `tone-${tone}`} aria-hidden />}
        <h2>{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}
