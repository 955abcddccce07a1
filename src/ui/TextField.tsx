import { ParsedField, type ParsedFieldProps } from './ParsedField.tsx';

export function TextField(props: Omit<ParsedFieldProps<string>, 'parse'>) {
  return <ParsedField {...props} parse={(text) => text.trim()} />;
}
