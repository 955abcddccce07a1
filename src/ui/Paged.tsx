import { type ReactNode, useState } from 'react';
import { Button } from './Button.tsx';

const PAGE = 50;

interface PagedProps<Item> {
  items: readonly Item[];
  /** The element that holds the button, where the items stand in a list. */
  as?: 'div' | 'li';
  children(item: Item, index: number): ReactNode;
}

/** The first items of a list and a button for more, since thousands at once would stall the page. */
export function Paged<Item>({ items, as: Holder = 'div', children }: PagedProps<Item>) {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <Holder>
          <Button variant="link" onPress={() => setShown(shown + PAGE * 2)}>
            Show more of the {items.length.toLocaleString('en')}
          </Button>
        </Holder>
      )}
    </>
  );
}
