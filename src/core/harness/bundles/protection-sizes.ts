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
  /** A tube's inner diameter before shrinking. A protection without a bore lies tight on its content. */
  boreMm?: number;
  /** The inner diameter of a shrinkable tube once it is fully shrunk. */
  shrunkMm?: number;
  wallMm: number;
  /** Where the size comes from. It is `assumed` if the file gives no wall thickness. */
  source: 'stated' | 'description' | 'assumed';
}

const USUAL_TAPE_MM = 0.2;
const USUAL_WALL_MM = 1;

function firstPositiveMm<T>(specifications: Vec<T>[], value: (each: Vec<T>) => Vec<V.NumericalValue> | undefined) {
  return specifications.map((each) => lengthMm(value(each))).find((mm) => mm !== undefined && mm > 0);
}

/** KBL has no field for a tube's size, so catalogues write "D(i)=8.3 D(a)=13.4" into the description. */
function diameterInDescription(description: string, suffix: 'i' | '[ao]'): number | undefined {
  const found = new RegExp(`\\bD\\(?${suffix}\\)?\\s*=\\s*(\\d+(?:[.,]\\d+)?)`, 'i').exec(description);
  return parseNumber(found?.[1]?.replace(',', '.')) || undefined;
}

function tubeSize(tubes: Vec<V.TubeSpecification>[], description: string): ProtectionSize {
  const wallThickness = firstPositiveMm(tubes, (tube) => tube.child('WallThickness'));
  const corrugation = firstPositiveMm(ofClass(tubes, 'CorrugatedPipeSpecification'), (pipe) =>
    pipe.child('CorrugationHeight'),
  );
  const wall = (wallThickness ?? 0) + (corrugation ?? 0) || undefined;
  const statedInner = firstPositiveMm(tubes, (tube) => tube.child('InnerDiameter'));
  const statedOuter = firstPositiveMm(tubes, (tube) => tube.child('OuterDiameter'));
  const isStated = !!(statedInner ?? statedOuter);
  const outer = isStated ? statedOuter : diameterInDescription(description, '[ao]');
  const inner = isStated ? statedInner : diameterInDescription(description, 'i');
  const boreMm = inner ?? (outer && wall && outer > 2 * wall ? outer - 2 * wall : undefined);
  const wallMm = boreMm && outer && outer > boreMm ? (outer - boreMm) / 2 : wall;
  const source = !wallMm ? 'assumed' : isStated || !boreMm ? 'stated' : 'description';
  const [shrinkable] = ofClass(tubes, 'ShrinkableTubeSpecification');
  // A tube that shrinks to half has the factor 2 in some files and 0.5 in others.
  const factor = Math.abs(shrinkable?.number('ShrinkingFactor') ?? 0);
  const shrunkMm = shrinkable && boreMm && boreMm * Math.min(factor, 1 / factor);
  return { boreMm, shrunkMm, wallMm: wallMm ?? USUAL_WALL_MM, source };
}

/** A tape's overlap as a share of its width. VEC 1.1 has free text in the field that later holds a length. */
function statedOverlapOf(role: Vec<V.WireProtectionRole>, widthMm: number | undefined): number | undefined {
  const tape = role.as('TapeRole');
  if (!tape) {
    const percent = parseNumber(/^(\S+?)\s*%$/.exec(role.text('TapeOverlap') ?? '')?.[1]);
    return percent === undefined ? undefined : percent / 100;
  }
  const [overlapMm] = tape.rowsOf('TapeOverlap').map((row) => lengthMm(tape.file.at(row)));
  return tape.number('TapeOverlapRelative') ?? (overlapMm !== undefined && widthMm ? overlapMm / widthMm : undefined);
}

/** How a tape is wound. */
export interface Winding {
  type: string | undefined;
  widthMm: number | undefined;
  /** The share of the width that each turn overlaps. */
  overlap: number | undefined;
  /** Whether the overlap is that of the production rules. */
  isByRule: boolean;
  /** The turns of a spot tape, if the file states them. */
  turns: number | undefined;
}

export const USUAL_SPOT_TURNS = 2;

const protectionSpecificationsOf = (workspace: Workspace, part: Part) =>
  present([
    roleOf(part, 'WireProtectionRole')?.ref('WireProtectionSpecification'),
    ...ownSpecificationsOf(part),
    ...specificationsOf(workspace, partVersionOf(part), 'WireProtectionSpecification'),
  ]);

export function windingOf(workspace: Workspace, part: Part): Winding {
  const [role, tapeRole] = [roleOf(part, 'WireProtectionRole'), roleOf(part, 'TapeRole')];
  const tapes = ofClass(protectionSpecificationsOf(workspace, part), 'TapeSpecification');
  const [type, widthMm] = [tapeRole?.text('WindingType'), firstPositiveMm(tapes, (tape) => tape.child('Width'))];
  const stated = role && statedOverlapOf(role, widthMm);
  // The rule is for closed windings, and must not overrule a file that asks for gaps or gives an overlap in mm.
  const isOpenToRule =
    stated === undefined &&
    !tapeRole?.rowsOf('TapeOverlap').length &&
    !/^(Spot|Cross|Longitudinal|OnSpace|Spare)$/.test(type ?? '');
  const percent = isOpenToRule ? workspace.rules.tapeOverlapPercent : undefined;
  const isByRule = percent !== undefined;
  const turns = tapeRole?.number('NumberOfTurns') || undefined;
  return { type, widthMm, overlap: isByRule ? percent / 100 : stated, isByRule, turns };
}

/** The greatest number of layers of the tape that lie on each other. */
function pliesOf({ type, overlap, turns }: Winding): number {
  const isWoundInPlace = type === 'Spot' || (overlap !== undefined && overlap >= 1);
  if (isWoundInPlace) return Math.max(turns ?? USUAL_SPOT_TURNS, 1);
  // The margin of 0.05 lets an overlap of two thirds, rounded to 0.67, give three plies rather than four.
  const wound = overlap === undefined ? (type?.endsWith('Overlap') ? 2 : 1) : Math.ceil(1 / (1 - overlap) - 0.05);
  return Math.max(wound, 1) * (type === 'DoubleOverlap' ? 2 : 1);
}

export function protectionSize(workspace: Workspace, part: Part | undefined): ProtectionSize {
  if (!part) return { wallMm: USUAL_WALL_MM, source: 'assumed' };
  const specifications = protectionSpecificationsOf(workspace, part);
  const [tubes, tapes] = [ofClass(specifications, 'TubeSpecification'), ofClass(specifications, 'TapeSpecification')];
  const isTape = tapes.length > 0 || (tubes.length === 0 && kindOf(part) === 'tape');
  if (!isTape) return tubeSize(tubes, descriptionOf(workspace, part) ?? '');
  const thickness = firstPositiveMm(tapes, (tape) => tape.child('Thickness'));
  const wallMm = pliesOf(windingOf(workspace, part)) * (thickness ?? USUAL_TAPE_MM);
  return { wallMm, source: thickness ? 'stated' : 'assumed' };
}
