// The links from a splice's two roles to its part's receptions and placement points.
import { draft } from '../../document/draft';
import { isMadeByVecLoom } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { partVersionOf, roleOf, type Part } from '../../harness/parts/parts';
import { DEFAULT_RECEPTION_NAMES, leftAndRight, readSplice, type Splice } from '../../harness/splices/splices';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import type { SpliceKind } from '../../results';
import { pointReference } from '../parts/occurrence';
import { isOwnDescription, placeableSpecificationFor } from './master-data';

export function ensurePlaceableRole(tx: Transaction, { part, role, name }: Splice): Vec<V.PlaceableElementRole> {
  const known = roleOf(part, 'PlaceableElementRole');
  if (known?.ref('PlaceableElementSpecification')) return known;
  const usage = part.as('PartUsage');
  const specification =
    ofClass(usage?.refs('PartOrUsageRelatedSpecification') ?? [], 'PlaceableElementSpecification')[0] ??
    placeableSpecificationFor(tx, part, role.ref('TerminalSpecification')!, partVersionOf(part));
  if (usage) tx.include(usage, 'PartOrUsageRelatedSpecification', specification);
  if (known) tx.link(known, 'PlaceableElementSpecification', specification);
  const values = { Identification: name, PlaceableElementSpecification: specification };
  return known ?? tx.add(part, 'Role', draft('PlaceableElementRole', values));
}

export interface ReceptionPoint {
  reference: Vec<V.WireReceptionReference>;
  point: Vec<V.PlacementPointReference>;
}

/** Gives the part a reception on a placement point of its own for each side, and returns them, left first. */
export function completeReceptions(
  tx: Transaction,
  terminal: Vec<V.TerminalSpecification>,
  specification: Vec<V.PlaceableElementSpecification>,
  kind: SpliceKind,
  partNumber: string | undefined,
): Vec<V.WireReception>[] {
  const stated = terminal.children('WireReception');
  const sides = kind === 'inline' ? leftAndRight(stated) : [stated[0]];
  const isCopy = isMadeByVecLoom(terminal) && !isOwnDescription(terminal);
  if (isCopy && partNumber && sides.some((each) => !each?.ref('PlacementPoint')))
    tx.notify(
      `Part "${partNumber}" does not say where its wires enter, so its copy in this file gains placement points.`,
    );

  return sides.map((known, i) => {
    const WireReceptionSpecification = stated[0]?.ref('WireReceptionSpecification');
    const reception =
      known ??
      tx.add(
        terminal,
        'WireReception',
        draft('WireReception', { Identification: DEFAULT_RECEPTION_NAMES[kind][i], WireReceptionSpecification }),
      );
    const Identification = reception.name;
    const isPointShared = sides
      .slice(0, i)
      .some((other) => other?.ref('PlacementPoint') === reception.ref('PlacementPoint'));
    if (!reception.ref('PlacementPoint') || isPointShared) {
      tx.link(
        reception,
        'PlacementPoint',
        tx.add(specification, 'PlacementPoint', draft('PlacementPoint', { Identification })),
      );
    }
    return reception;
  });
}

/** Completes the chain from placement point to wire reception for each side, left first. Nothing is removed. */
export function ensureReceptions(tx: Transaction, part: Part, kind: SpliceKind): ReceptionPoint[] {
  const splice = readSplice(part)!;
  const terminal = splice.role.ref('TerminalSpecification')!;
  const placeable = ensurePlaceableRole(tx, splice);
  const specification = placeable.ref('PlaceableElementSpecification')!;
  const partNumber = partVersionOf(part)?.text('PartNumber');
  return completeReceptions(tx, terminal, specification, kind, partNumber).map((reception) => {
    const Identification = reception.name;
    return {
      reference:
        splice.role.children('WireReceptionReference').find((each) => each.ref('WireReception') === reception) ??
        tx.add(
          splice.role,
          'WireReceptionReference',
          draft('WireReceptionReference', { Identification, WireReception: reception }),
        ),
      point: pointReference(tx, placeable, reception.ref('PlacementPoint')!, Identification),
    };
  });
}
