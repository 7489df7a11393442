// A splice's sides as plain data, which outlives a preview's rollback.
import type { Colour } from '../../../core/harness/parts/colours';
import { chainEnds, chainAround, offsetInChain } from '../../../core/harness/splices/splice-segments';
import { sidesOf } from '../../../core/harness/splices/splice-sides';
import { leftAndRight, type Splice } from '../../../core/harness/splices/splices';
import { dmuLengthMm, outerEndsOf, partsAt } from '../../../core/harness/wires/wires';
import { present } from '../../../core/lists';
import type { NumberRange } from '../../../core/model/units';
import type { Workspace } from '../../../core/package/workspace';

export interface WireView {
  id: string;
  name: string;
  colours: Colour[];
  areaMm2: number | undefined;
  lengthMm: number | undefined;
  /** The part at its other end. */
  leadsTo: string | undefined;
  turnsBack: boolean;
}

export interface SideView {
  name: string;
  receptionId: string | undefined;
  /** Whether only the routes give this side. */
  isDerived: boolean;
  /** The name of the CSS variable that colours this side. */
  colourName: 'left' | 'right' | 'splice';
  /** The name of the segment's end node that this side faces. */
  faces: string | undefined;
  wires: WireView[];
  areaMm2: number | undefined;
  range: NumberRange | undefined;
  warnings: string[];
}

export function sideViews(workspace: Workspace, splice: Splice): SideView[] {
  const [left, right] = splice.kind === 'end' ? [] : leftAndRight(splice.receptions);
  const chain = splice.body && chainAround(splice);
  const centre = chain && offsetInChain(chain, splice.centre!);
  const sides = sidesOf(workspace, splice);
  const derived = sides.filter(({ isDerived }) => isDerived);
  const pair = derived.length === 2 ? derived : right ? [left, right] : [];
  const views = sides.map((side, i): SideView => {
    const { reception, isDerived, towards, node, wires, areaMm2, range, warnings } = side;
    const place = pair.findIndex((each) => each === side || each === reception);
    const offset = chain && node && offsetInChain(chain, { node });
    return {
      name:
        reception?.name ??
        (isDerived ? `Side ${i + 1}` : splice.oriented || derived.length > 0 ? 'No side given' : 'Wires'),
      receptionId: reception?.reference.id,
      isDerived,
      colourName: place === 0 ? 'left' : place === 1 ? 'right' : 'splice',
      faces: isDerived || offset === undefined ? towards?.name : chainEnds(chain!)[offset < centre! ? 0 : 1]?.name,
      wires: wires.map(({ wire, end, name, colours, areaMm2, turnsBack }) => {
        const far = present(outerEndsOf(wire)).filter((each) => each !== end);
        return {
          id: wire.id,
          name,
          colours,
          areaMm2,
          turnsBack,
          lengthMm: dmuLengthMm(wire),
          leadsTo: present(far.map((each) => partsAt(each)[0]?.name)).join(', ') || undefined,
        };
      }),
      areaMm2,
      range,
      warnings,
    };
  });
  const order = ['left', 'right', 'splice'];
  return views.sort((a, b) => order.indexOf(a.colourName) - order.indexOf(b.colourName));
}
