import { Button } from './Button.tsx';

/** A thing to do, with what would follow from it. */
export function ChoiceButton({ title, detail, onPress }: { title: string; detail: string; onPress(): void }) {
  return (
    <Button className="button-choice" onPress={onPress}>
      <strong>{title}</strong>
      <span className="muted">{detail}</span>
    </Button>
  );
}
