// Reads a file for the optimiser. This lies among the edits because it has to know what they remove when a splice
// leaves, and finding that out can take a trial edit.
import { inWholeHarnessTask } from '../../cache/whole-harness';
import type { Part } from '../../harness/parts/parts';
import { areaRangeOf } from '../../harness/splices/reception-ranges';
import { movesOriented, offsetInChain } from '../../harness/splices/splice-segments';
import { bodyLengthOf, leftAndRight, readSplice, splicePartsOf, type Splice } from '../../harness/splices/splices';
import { positionOf } from '../../harness/topology/positions';
import { endsOf } from '../../harness/topology/topology';
import { routingsOf, type Routing, type Wire } from '../../harness/wires/wires';
import { getOrCreate, present, pushTo, repeatsIn } from '../../lists';
import type { VecFile } from '../../model/vec';
import { buildCostMapTask, type CostMap, type CostMapRequest } from '../../optimiser/cost-map';
import type { OptimiserInput, OptimiserSplice, SpliceWireEnd } from '../../optimiser/input';
import { RouteCache } from '../../optimiser/route-cache';
import { UnsplitTopology, type SplicePosition } from '../../optimiser/unsplit-segments';
import { oppositeEnd, readOptimiserWires, type OptimiserWire } from '../../optimiser/wires';
import type { Workspace } from '../../package/workspace';
import { blocking, flatMapTask, type Task } from '../../task';
import { removableNodes } from './splice-nodes';
import { protectionsLostWithStub, stubOf } from './stubs';

/** A routing that other wires share stays behind when one of them is re-routed. */
const ownRoutings = (wire: Wire): Routing[] =>
  routingsOf(wire).filter((routing) => {
    const routed = routing.ref('RoutedElement');
    return routed === wire || routed?.usedBy('WireElementReference', 'Connection').length === 1;
  });

function originalPosition(topology: UnsplitTopology, { centre, locations }: Splice): SplicePosition | undefined {
  const point = centre && topology.pointOf(centre);
  if (!point) return undefined;
  const { segment, mm } = point;
  const offsets = present(present(locations.map(positionOf)).map((each) => offsetInChain(segment.pieces, each)));
  return { segment, fromMm: Math.min(mm, ...offsets), toMm: Math.max(mm, ...offsets) };
}

function obstacleToMoving(
  splice: Splice,
  original: SplicePosition | undefined,
  wireEnds: readonly SpliceWireEnd[],
): string | undefined {
  if (wireEnds.length === 0) return 'it has no wires';
  if (splice.placement && !original) return 'its place cannot be read';
  if (splice.receptions.length > 2) return 'it has more than two receptions';
  const fixed = wireEnds.find(({ wire }) => wire.obstacle)?.wire;
  if (fixed) return `wire "${fixed.name}" ${fixed.obstacle}`;
  const looped = repeatsIn(wireEnds, ({ wire }) => wire)[0]?.[0]?.wire;
  return looped && `wire "${looped.name}" has both ends in it`;
}

/** The splice's stub, if nothing would be left on it once the splice has gone. */
function removableStub(
  topology: UnsplitTopology,
  splice: Splice,
  wireEnds: readonly SpliceWireEnd[],
): OptimiserSplice['stub'] {
  const stub = wireEnds.length > 0 ? stubOf(splice) : undefined;
  if (!stub) return undefined;
  const [segment, protections] = [topology.segmentWith(stub.segment), protectionsLostWithStub(stub, splice)];
  if (segment?.pieces.length !== 1 || !protections) return undefined;
  const rootMm = endsOf(stub.segment)[0] === stub.tip ? segment.lengthMm : 0;
  const farEnds = wireEnds.flatMap(({ wire, endIndex }) =>
    wire.routings.flatMap(({ endPoints }) => endPoints[oppositeEnd(endIndex)]),
  );
  return farEnds.some((point) => point.segment === segment && point.mm !== rootMm)
    ? undefined
    : { segment, protections };
}

function readOptimiserSplice(
  { workspace, topology }: OptimiserInput,
  splice: Splice,
  wireEnds: SpliceWireEnd[],
): OptimiserSplice {
  const [original, stub] = [originalPosition(topology, splice), removableStub(topology, splice, wireEnds)];
  const stated = splice.role.ref('TerminalSpecification')?.children('WireReception') ?? [];
  // A reception that has to be added is made like the first.
  const [left, right] = leftAndRight(stated).map((each) => areaRangeOf(workspace, splice, each ?? stated[0]));
  const bodyMm = movesOriented(splice) ? bodyLengthOf(workspace, splice) : 0;
  // A stub leads only to the splice, so a wire need not pass it once the splice has gone.
  if (stub) {
    for (const routing of wireEnds.flatMap(({ wire }) => wire.routings)) {
      routing.mandatory = routing.mandatory.filter((segment) => segment !== stub.segment);
      routing.through = routing.through.filter((segment) => segment !== stub.segment || !segment.isMeasured);
    }
  }
  return {
    inFile: splice,
    original,
    bodyMm,
    wireEnds,
    areaRanges: bodyMm ? [left, right] : [undefined, undefined],
    stub,
    obstacle: obstacleToMoving(splice, original, wireEnds),
  };
}

/** Must run on the whole harness, whatever modules are chosen. With `only`, all other splices are mere obstacles. */
export function* readOptimiserInputTask(
  workspace: Workspace,
  file: VecFile,
  only?: readonly Part[],
): Task<OptimiserInput> {
  const splices = yield* flatMapTask(splicePartsOf(file), (part) => readSplice(part) ?? []);
  const isWanted = ({ part }: Splice): boolean => only?.includes(part) ?? true;
  const spliceNodes = yield* flatMapTask(splices.filter(isWanted), (splice) =>
    removableNodes(
      splice,
      splice.contacts.flatMap(({ wire }) => ownRoutings(wire)),
    ),
  );
  const topology = new UnsplitTopology(file, new Set(spliceNodes));
  yield;
  const routeCache = new RouteCache(topology);
  const input: OptimiserInput = { workspace, file, topology, routeCache, splices: new Map(), splicesByWire: new Map() };
  const wires = new Map<Wire, OptimiserWire[]>();
  for (const inFile of splices) {
    const wireEnds = (isWanted(inFile) ? inFile.contacts : []).flatMap((contact): SpliceWireEnd[] => {
      const legs = getOrCreate(wires, contact.wire, (each) => readOptimiserWires(workspace, topology, each));
      return legs
        .filter(({ ends }) => ends.includes(contact.end))
        .map((wire) => ({ wire, contact, endIndex: wire.ends[0] === contact.end ? 0 : 1 }));
    });
    const splice = readOptimiserSplice(input, inFile, wireEnds);
    input.splices.set(inFile.part, splice);
    for (const { wire } of wireEnds) pushTo(input.splicesByWire, wire, splice);
    yield;
  }
  return input;
}

export const readOptimiserInput = blocking(readOptimiserInputTask);

/** Reads the file for one splice, and prices that splice all over the harness. */
export function readCostMapTask(workspace: Workspace, file: VecFile, request: CostMapRequest): Task<CostMap> {
  function* readAndBuildTask(): Task<CostMap> {
    const input = yield* readOptimiserInputTask(workspace, file, present([request.splice?.part]));
    return yield* buildCostMapTask(input, request);
  }
  return inWholeHarnessTask(readAndBuildTask());
}

export const readCostMap = blocking(readCostMapTask);
