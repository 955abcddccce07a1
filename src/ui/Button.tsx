import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';
import './button.css';

interface ButtonProps extends Omit<AriaButtonProps, 'className' | 'children'> {
  variant?: 'outline' | 'primary' | 'quiet' | 'link';
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

export function Button({ variant = 'outline', icon: Icon, className = '', children, ...props }: ButtonProps) {
  return (
    <AriaButton {...props} className={`button button-${variant} ${className}`}>
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </AriaButton>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** Read aloud, and shown on hover. */
  label: string;
}

export function IconButton({ icon: Icon, label, className = '', ...props }: IconButtonProps) {
  return (
    <Button variant="quiet" {...props} aria-label={label} className={`button-icon ${className}`}>
      <span title={label}>
        <Icon size={17} aria-hidden />
      </span>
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
