import type { ComponentProps } from 'react';

/** A box that scrolls, and so must be within reach of the keyboard. */
export const ScrollBox = ({ as: Box = 'div', ...props }: ComponentProps<'div'> & { as?: 'div' | 'aside' }) => (
  <Box {...props} tabIndex={0} />
);
