import { create } from 'zustand';

export const WORKSPACES = { design: 'Design', explain: 'Explain', monitor: 'Monitor', classroom: 'Classroom' };
export type Workspace = keyof typeof WORKSPACES;

/** Where in the page the user is. It is kept in the address, as in `#view=classroom/lessons/2`. */
export interface Route {
  workspace: Workspace;
  /** What follows the workspace's name. Each workspace reads its own, and ignores what it does not know. */
  path: string[];
}

export const addressParameters = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

function routeInAddress(): Route {
  const [workspace = '', ...path] = (addressParameters().get('view') ?? '').split('/');
  return Object.hasOwn(WORKSPACES, workspace)
    ? { workspace: workspace as Workspace, path }
    : { workspace: 'design', path: [] };
}

export const useRoute = create<Route>(routeInAddress);

/** A shared plan that could not be opened. It stays in the address, so that a reload or an update can try again. */
export interface HeldLink {
  packed: string;
  refusal: string;
}

export const useHeldLink = create<{ link: HeldLink | null }>(() => ({ link: null }));

/** Goes to the view in the address. With null, it also takes any shared plan out of the address. */
export function holdLink(link: HeldLink | null): void {
  const route = routeInAddress();
  useHeldLink.setState({ link });
  if (link) useRoute.setState(route);
  else replaceRoute(route);
}

function addressOf({ workspace, path }: Route): string {
  const view = [workspace, ...path].join('/');
  const { link } = useHeldLink.getState();
  if (link) return `#view=${view}&plan=${encodeURIComponent(link.packed)}`;
  return view === 'design' ? location.pathname + location.search : `#view=${view}`;
}

/** Goes to a view, from which the browser's Back returns. */
export function navigate(workspace: Workspace, ...path: string[]): void {
  const address = addressOf({ workspace, path });
  if (address !== addressOf(useRoute.getState())) history.pushState(null, '', address);
  useRoute.setState({ workspace, path });
}

/** Goes to a view in place of the address that is showing. */
function replaceRoute(route: Route): void {
  history.replaceState(null, '', addressOf(route));
  useRoute.setState(route);
}
