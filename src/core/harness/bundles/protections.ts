// The sizes that a protection's master data give: a tube's bore and wall, a tape's build-up.
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { parseNumber } from '../../model/numbers';
import { lengthMm } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { descriptionOf, specificationsOf } from '../parts/master-data';
import { kindOf, ownSpecificationsOf, partVersionOf, roleOf, type Part } from '../parts/parts';

export interface ProtectionSize {
  /** A tube's inner diameter, before any shrinking. What has none lies close on what it covers. */
  boreMm?: number;
  /** The smallest that a shrinkable tube gets. */
  shrunkMm?: number;
  wallMm: number;
  /** `assumed`: the file gives no wall or thickness. */
  source: 'stated' | 'description' | 'assumed';
}

const USUAL_TAPE_MM = 0.2;
const USUAL_WALL_MM = 1;

function first<T>(specifications: Vec<T>[], value: (each: Vec<T>) => Vec<V.NumericalValue> | undefined) {
  return specifications.map((each) => lengthMm(value(each))).find((mm) => mm !== undefined && mm > 0);
}

/** KBL has no field for a tube's size, so catalogues write "D(i)=8.3 D(a)=13.4" into the description. */
function describedMm(description: string, side: 'i' | '[ao]'): number | undefined {
  const found = new RegExp(`\\bD\\(?${side}\\)?\\s*=\\s*(\\d+(?:[.,]\\d+)?)`, 'i').exec(description);
  return parseNumber(found?.[1]!.replace(',', '.')) || undefined;
}

function tubeSize(tubes: Vec<V.TubeSpecification>[], description: string): ProtectionSize {
  const sheet = first(tubes, (tube) => tube.child('WallThickness'));
  const waves = first(ofClass(tubes, 'CorrugatedPipeSpecification'), (pipe) => pipe.child('CorrugationHeight'));
  const wall = (sheet ?? 0) + (waves ?? 0) || undefined;
  const statedInner = first(tubes, (tube) => tube.child('InnerDiameter'));
  const statedOuter = first(tubes, (tube) => tube.child('OuterDiameter'));
  const isStated = !!(statedInner ?? statedOuter);
  const outer = isStated ? statedOuter : describedMm(description, '[ao]');
  const inner = isStated ? statedInner : describedMm(description, 'i');
  const boreMm = inner ?? (outer && wall && outer > 2 * wall ? outer - 2 * wall : undefined);
  const wallMm = boreMm && outer && outer > boreMm ? (outer - boreMm) / 2 : wall;
  const source = !wallMm ? 'assumed' : isStated || !boreMm ? 'stated' : 'description';
  const [shrinkable] = ofClass(tubes, 'ShrinkableTubeSpecification');
  // Files write a shrinkage to half as 2 or as 0.5.
  const factor = Math.abs(shrinkable?.number('ShrinkingFactor') ?? 0);
  const shrunkMm = shrinkable && boreMm && boreMm * Math.min(factor, 1 / factor);
  return { boreMm, shrunkMm, wallMm: wallMm ?? USUAL_WALL_MM, source };
}

/** As a share of the tape's width. VEC 1.1 has free text in the field that later holds a length. */
export function overlapOf(role: Vec<V.WireProtectionRole>, widthMm: number | undefined): number | undefined {
  const tape = role.as('TapeRole');
  if (!tape) {
    const percent = parseNumber(/^(\S+?)\s*%$/.exec(role.text('TapeOverlap') ?? '')?.[1]);
    return percent === undefined ? undefined : percent / 100;
  }
  const [overlapMm] = tape.rowsOf('TapeOverlap').map((row) => lengthMm(tape.file.at(row)));
  return tape.number('TapeOverlapRelative') ?? (overlapMm !== undefined && widthMm ? overlapMm / widthMm : undefined);
}

/** How many thicknesses of the tape lie on each other at most. */
function pliesOf(part: Part, widthMm: number | undefined): number {
  const [own, role] = [roleOf(part, 'WireProtectionRole'), roleOf(part, 'TapeRole')];
  const winding = role?.text('WindingType');
  const overlap = own && overlapOf(own, widthMm);
  if (winding === 'Spot' || overlap! >= 1) return Math.max(role?.number('NumberOfTurns') ?? 2, 1);
  // The margin keeps a rounded two thirds at three plies.
  const wound = overlap === undefined ? (winding?.endsWith('Overlap') ? 2 : 1) : Math.ceil(1 / (1 - overlap) - 0.05);
  return Math.max(wound, 1) * (winding === 'DoubleOverlap' ? 2 : 1);
}

export function protectionSize(workspace: Workspace, part: Part | undefined): ProtectionSize {
  if (!part) return { wallMm: USUAL_WALL_MM, source: 'assumed' };
  const specifications = present([
    roleOf(part, 'WireProtectionRole')?.ref('WireProtectionSpecification'),
    ...ownSpecificationsOf(part),
    ...specificationsOf(workspace, partVersionOf(part), 'WireProtectionSpecification'),
  ]);
  const [tubes, tapes] = [ofClass(specifications, 'TubeSpecification'), ofClass(specifications, 'TapeSpecification')];
  const isTape = tapes.length > 0 || (tubes.length === 0 && kindOf(part) === 'tape');
  if (!isTape) return tubeSize(tubes, descriptionOf(workspace, part) ?? '');
  const thickness = first(tapes, (tape) => tape.child('Thickness'));
  const widthMm = first(tapes, (tape) => tape.child('Width'));
  return { wallMm: pliesOf(part, widthMm) * (thickness ?? USUAL_TAPE_MM), source: thickness ? 'stated' : 'assumed' };
}
