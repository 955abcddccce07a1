import { navigate, useRoute } from '../../../store/route.ts';

/** One of a list, kept in the address by its position, as in `#view=classroom/automata/routine/2`. */
export function useRouteChoice(view: string, names: ReadonlyMap<string, string>) {
  const position = useRoute((route) => route.path[2]);
  const ids = [...names.keys()];
  return {
    value: ids[Number(position) - 1] ?? ids[0],
    options: [...names].map(([value, label]) => ({ value, label })),
    onChange: (id: string) => navigate('classroom', 'automata', view, `${ids.indexOf(id) + 1}`),
  };
}
