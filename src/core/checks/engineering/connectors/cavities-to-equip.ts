import { cavitiesIn, type Cavity } from '../../../harness/connectors/cavities';
import { kindOf, roleOf, type Part } from '../../../harness/parts/parts';
import { boughtAssemblyOf } from '../../../harness/variants/bought-assemblies';
import { listed } from '../../../wording';

/** The cavities that the harness maker equips. A component or a bought assembly comes with its terminals and seals. */
export function cavitiesToEquip(part: Part): Cavity[] {
  const isOwn = kindOf(part) === 'connector' && !roleOf(part, 'EEComponentRole') && !boughtAssemblyOf(part);
  return isOwn ? cavitiesIn(part) : [];
}

export const cavitiesText = (cavities: readonly Cavity[]): string =>
  `${cavities.length === 1 ? 'cavity' : 'cavities'} ${listed(cavities.map(({ name }) => name))}`;
