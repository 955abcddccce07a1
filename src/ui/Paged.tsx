import { type ReactNode, useState } from 'react';
import { Button } from './Button.tsx';

const PAGE = 50;

/** The first items of a list, and after them a button for more, since thousands at once would stall the page. */
export function Paged<Item>({ items, children }: { items: readonly Item[]; children(shown: Item[]): ReactNode }) {
  const [count, setCount] = useState(PAGE);
  return (
    <>
      {children(items.slice(0, count))}
      {items.length > count && (
        <div>
          <Button variant="link" onPress={() => setCount(count + PAGE * 2)}>
            Show more of the {items.length.toLocaleString('en')}
          </Button>
        </div>
      )}
    </>
  );
}
