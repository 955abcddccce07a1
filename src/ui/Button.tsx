import type { LucideIcon } from 'lucide-react';
import { memo, type ReactNode, useCallback, useMemo } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps, type PressEvent } from 'react-aria-components';
import { useLatest } from './hooks.ts';
import './button.css';

interface ButtonProps extends Omit<AriaButtonProps, 'className' | 'children'> {
  variant?: 'outline' | 'primary' | 'quiet' | 'link';
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

/** A page has dozens of buttons, and each is dear to render. A new `onPress` alone does not render one again. */
export function Button({ onPress, ...props }: ButtonProps) {
  const latest = useLatest(onPress);
  const press = useCallback((event: PressEvent) => latest.current?.(event), [latest]);
  return <SteadyButton {...props} onPress={press} />;
}

const SteadyButton = memo(({ variant = 'outline', icon: Icon, className = '', children, ...props }: ButtonProps) => (
  <AriaButton {...props} className={`button button-${variant} ${className}`}>
    {Icon && <Icon size={16} aria-hidden />}
    {children}
  </AriaButton>
));

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** Read aloud, and shown on hover. */
  label: string;
}

export function IconButton({ icon: Icon, label, className = '', ...props }: IconButtonProps) {
  const face = useMemo(
    () => (
      <span title={label}>
        <Icon size={17} aria-hidden />
      </span>
    ),
    [Icon, label],
  );
  return (
    <Button variant="quiet" {...props} aria-label={label} className={`button-icon ${className}`}>
      {face}
    </Button>
  );
}

/** A thing to do, with what would follow from it. */
export function ChoiceButton({ title, detail, onPress }: { title: string; detail: string; onPress(): void }) {
  return (
    <Button className="button-choice" onPress={onPress}>
      <strong>{title}</strong>
      <span className="muted">{detail}</span>
    </Button>
  );
}
