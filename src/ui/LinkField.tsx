/** A link to copy by hand. It is selected whole when it gets the focus. */
export const LinkField = ({ label, link }: { label: string; link: string | null | undefined }) => (
  <input
    className="field-input"
    aria-label={label}
    readOnly
    value={link ?? ''}
    onFocus={(event) => event.target.select()}
  />
);
