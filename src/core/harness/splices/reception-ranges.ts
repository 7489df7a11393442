import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { areaRangeMm2, type NumberRange } from '../../model/units';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { specificationsOf } from '../parts/master-data';
import { partVersionOf } from '../parts/parts';
import type { Reception, Splice } from './splices';

export function receptionRange(
  workspace: Workspace,
  splice: Splice,
  { reference }: Reception,
): NumberRange | undefined {
  return areaRangeOf(workspace, splice, reference.ref('WireReception'));
}

/**
 * The total cross-section that a reception takes. The part's master data in another file counts where its own is
 * silent.
 */
export function areaRangeOf(
  workspace: Workspace,
  splice: Splice,
  own: Vec<V.WireReception> | undefined,
): NumberRange | undefined {
  const elsewhere = specificationsOf(workspace, partVersionOf(splice.part), 'TerminalSpecification').flatMap((each) =>
    each.children('WireReception').filter((reception) => reception.name === own?.name),
  );
  const specifications = [own, ...elsewhere].map((reception) => reception?.ref('WireReceptionSpecification'));
  return present(specifications.map((each) => areaRangeMm2(each?.child('CoreCrossSectionArea'))))[0];
}
