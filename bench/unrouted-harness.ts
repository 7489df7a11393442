import { draft } from '../src/core/document/draft';
import { newHarnessFile } from '../src/core/document/new-file';
import { Transaction } from '../src/core/document/transaction';
import { definePart } from '../src/core/commands/parts/definition';

const [LOOPS, REACH] = [40, 60];

/**
 * A seeded harness: each node hangs on one of the `REACH` before it, `LOOPS` more segments close loops, every fifth
 * node has a connector, and each wire joins two random connectors.
 */
export function unroutedHarness(segmentCount: number, wireCount: number): Uint8Array {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  const times = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
  const file = newHarnessFile();
  const tx = new Transaction();
  const [topology, document, unit] = [
    file.all('TopologySpecification')[0]!,
    file.all('DocumentVersion')[0]!,
    file.all('Unit')[0]!,
  ];
  const [housing, placeable] = definePart(tx, document, 'connector', { cavities: 1 }, undefined).specifications;
  const [cable] = definePart(tx, document, 'wire', { areaMm2: 0.5 }, undefined).specifications;
  const nodeCount = segmentCount - LOOPS + 1;
  const connectors = times(nodeCount / 5, (i) => i * 5 + 4);

  tx.addAll(
    topology,
    'TopologyNode',
    times(nodeCount, (i) => draft('TopologyNode', { Identification: `N${i}` }, `N${i}`)),
  );
  const segments = times(segmentCount, (i) => {
    const end = i + 1 < nodeCount ? i + 1 : 1 + below(nodeCount - 1);
    const Length = draft('NumericalValue', { UnitComponent: unit, ValueComponent: 50 + below(400) });
    return draft('TopologySegment', {
      Identification: `S${i}`,
      StartNode: `N${end - 1 - below(Math.min(end, REACH))}`,
      EndNode: `N${end}`,
      LengthInformation: draft('SegmentLength', { Length, Classification: 'Designed' }),
    });
  });
  tx.addAll(topology, 'TopologySegment', segments);

  const connector = (n: number) => {
    const CavityReference = draft('CavityReference', { ReferencedCavity: file.all('Cavity')[0] }, `cavity${n}`);
    const SlotReference = draft('SlotReference', { ReferencedSlot: file.all('Slot')[0], CavityReference });
    const Role = [
      draft('ConnectorHousingRole', { ConnectorHousingSpecification: housing!.id, SlotReference }),
      draft('PlaceableElementRole', { PlaceableElementSpecification: placeable!.id }, `role${n}`),
    ];
    return draft('PartOccurrence', { Identification: `X${n}`, Role });
  };
  const wire = (i: number) => {
    const WireEnd = [0, 1].map((end) => draft('WireEnd', { PositionOnWire: end }, `end${2 * i + end}`));
    const WireElementReference = draft('WireElementReference', {
      ReferencedWireElement: file.all('WireElement')[0],
      WireEnd,
    });
    return draft('PartOccurrence', {
      Identification: `W${i}`,
      Role: draft('WireRole', { WireSpecification: cable!.id, WireElementReference }),
    });
  };
  const placement = (n: number) => {
    const Location = draft('NodeLocation', { Identification: `X${n}`, ReferencedNode: `N${n}` });
    return draft('OnPointPlacement', { Identification: `X${n}`, PlacedElement: `role${n}`, Location });
  };
  const contact = (i: number) =>
    draft('ContactPoint', {
      CavityMounting: draft('CavityMounting', { EquippedCavityRef: `cavity${connectors[below(connectors.length)]}` }),
      WireMounting: draft('WireMounting', { ReferencedWireEnd: `end${i}` }),
    });
  tx.addAll(document, 'Specification', [
    draft('CompositionSpecification', {
      Identification: 'PARTS',
      Component: [...connectors.map(connector), ...times(wireCount, wire)],
    }),
    draft('PlacementSpecification', { Identification: 'PLACEMENTS', Placement: connectors.map(placement) }),
    draft('ContactingSpecification', { Identification: 'CONTACTS', ContactPoint: times(2 * wireCount, contact) }),
  ]);
  return file.tree.toBytes();
}
