// The main job on the sample: an inline splice goes onto S7, 80 mm from N6, and cuts two wires that run opposite ways.
// Every value below is worked out from the table in scripts/sample/door.ts.
import { readBytes, unzip } from './archives';
import { hasSchemas, SAMPLE } from './fixtures/equipment';
import { schemaErrors } from './libxml2';
import { readWithLibxml } from './reference';

const HARNESS = 'door-front-left.vec';

export const MAIN_JOB = { name: 'SP4', segment: 'S7', offsetMm: 80, cut: ['W14', 'W37'] };

/** Checks the bytes of the saved package, with Vitest's or Playwright's `expect`. */
export function expectMainJobSaved(expect, bytes) {
  const [original, saved] = [readBytes(SAMPLE), bytes].map(unzip);
  expect(Object.keys(saved)).toEqual(Object.keys(original));
  expect(Object.keys(saved).filter((name) => !Buffer.from(saved[name]).equals(original[name]))).toEqual([HARNESS]);
  if (hasSchemas) expect(schemaErrors(saved[HARNESS], '2.1.0-strict')).toEqual([]);

  const file = readWithLibxml(saved[HARNESS]);
  const { all, named, ref, refs } = file;
  expect(file.faults()).toEqual([]);

  // S7 was 180 mm long, and the body of 20 mm lies from 70 to 90 mm.
  expect(file.segments()).toMatchObject({
    S7: ['N6', 'SP4-A', 70],
    'SP4-Body': ['SP4-A', 'SP4-B', 20],
    'S7.2': ['SP4-B', 'N7', 90],
  });
  const totalMm = all('TopologySegment').reduce((sum, segment) => sum + file.lengthOf(segment), 0);
  expect([file.nodes().length, totalMm]).toEqual([40 + 2, 5930]);
  expect(file.pathOf(named('OnWayPlacement', 'T2'))).toBe('S7 SP4-Body S7.2 S8 S9 S10');

  // W37 runs from X1, 1020 mm before N6, to X17, 440 mm beyond N7.
  // W14 runs from SP2, 80 mm beyond N7, to X7, 790 mm before N6.
  const describeWire = (wire) => [file.holders(wire), file.routes(wire), file.wireLength(wire)];
  expect(['W37', 'W37.2', 'W14', 'W14.2'].map(describeWire)).toEqual([
    [['X1', 'SP4'], ['S2 S3 S4 S5 S6 SP1-Body S6.2 S7'], 1020 + 70],
    [['SP4', 'X17'], ['S7.2 S8 S9 S10'], 90 + 440],
    [['SP2', 'SP4'], ['S28 S7.2'], 80 + 90],
    [['SP4', 'X7'], ['S7 S6.2 SP1-Body S6 S5 S17 S19'], 70 + 790],
  ]);

  // The tutorial orients a splice by putting each reception's placement point on a node of its own.
  const nodeOf = (reception) => {
    const point = ref(ref(reception, 'WireReception'), 'PlacementPoint');
    const holdsPoint = (each) => ref(each, 'PlacementPoint') === point;
    return file.placeOf(all('NodeLocation').find((at) => refs(at, 'PlacedPlacementPoints').some(holdsPoint)));
  };
  const wiresIn = (reception) =>
    all('WireMountingDetail')
      .filter((detail) => ref(detail, 'ContactedWireReception') === reception)
      .flatMap((detail) => refs(detail, 'ReferencedWireEnd').map((end) => end.parent.name))
      .sort();
  const role = all('SpliceTerminalRole').find((each) => each.parent.name === 'SP4');
  expect(role.text('SpliceType')).toBe('InlineSplice');
  expect(role.kids('WireReceptionReference').map((each) => [each.name, nodeOf(each), wiresIn(each)])).toEqual([
    ['Left', 'SP4-A', ['W14.2', 'W37']],
    ['Right', 'SP4-B', ['W14', 'W37.2']],
  ]);
}
