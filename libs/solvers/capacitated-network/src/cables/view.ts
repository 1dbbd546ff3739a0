import { bundleName, type Laid } from './bill.ts';
import type { Catalogue } from './fields.ts';

/** As many as a picture has distinct colours for. */
const MOST_BUNDLES = 6;

/** Each bundle's group in a picture: its name, or among too many names its largest cable. */
export function groupsOf(cables: Catalogue, bundles: readonly (readonly Laid[])[]): string[] {
  const names = bundles.map((bundle) => bundleName(cables, bundle));
  if (new Set(names).size <= MOST_BUNDLES) return names;
  return bundles.map((bundle) => {
    const largest = bundle
      .filter(({ count }) => count > 0)
      .sort((one, other) => cables[other.cable].capacity - cables[one.cable].capacity)
      .at(0);
    return largest ? `up to ${bundleName(cables, [{ ...largest, count: 1 }])}` : '';
  });
}
