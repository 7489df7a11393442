// The table of a connector, a terminal or a splice.
import { cavityRows, contactText, farEndsOf, fittingName, hasContacts } from '../harness/connectors/cavity-rows';
import { placeSuffix, type ContactPlace } from '../harness/connectors/contacts';
import { colourText } from '../harness/parts/colours';
import { descriptionOf, symbolOf } from '../harness/parts/master-data';
import { partVersionOf, type Part } from '../harness/parts/parts';
import { routesOf } from '../harness/routes/routes';
import { sidesOf, type SideWire } from '../harness/splices/splice-sides';
import { readSplice, type Splice } from '../harness/splices/splices';
import { entryOf, exitOf } from '../harness/topology/walks';
import { wireFacts } from '../harness/wires/wire-facts';
import { isTap, outerEndsOf, tapsOf, shownWireName, type Wire } from '../harness/wires/wires';
import { present, unique } from '../lists';
import type { Workspace } from '../package/workspace';
import { figure, mm2 } from '../wording';
import { dotted, partNumberOf, type Captions } from './captions';
import type { SheetTable } from './table';

/** A fuse box has hundreds of cavities, so four or more empty ones in a row share a line. */
function withoutEmptyRuns(rows: SheetTable['rows']): SheetTable['rows'] {
  const isEmpty = (row: SheetTable['rows'][0] | undefined): boolean => !!row && !row.slice(1).some(Boolean);
  const runs: SheetTable['rows'][] = [];
  rows.forEach((row, i) => (isEmpty(row) && isEmpty(rows[i - 1]) ? runs.at(-1)!.push(row) : runs.push([row])));
  return runs.flatMap((run) =>
    run.length < 4 ? run : [[`${run[0]![0]} to ${run.at(-1)![0]}`, `${run.length} empty`]],
  );
}

export function partTable(workspace: Workspace, part: Part, captions: Captions): SheetTable | undefined {
  const wireCells = (wire: Wire | undefined, farEnds: ContactPlace[]): (string | undefined)[] => {
    const facts = wire && wireFacts(workspace, wire);
    return [
      wire && shownWireName(wire),
      facts?.areaMm2 === undefined ? undefined : figure(facts.areaMm2),
      facts && colourText(facts.colours),
      farEnds.map((place) => captions.of(place.part) + placeSuffix(place)).join(', '),
    ];
  };
  const WIRE = ['Wire', 'mm²', 'Colour', 'To'];
  const title = captions.of(part);
  const subtitle = dotted(captions.fullName(part), partNumberOf(part), descriptionOf(workspace, part));

  /** The first node on the wire's route, which tells the side even where the file states none. */
  const towards = ({ wire, end }: SideWire, { body }: Splice): string => {
    const isFirst = outerEndsOf(wire)[0] === end;
    const nodes = routesOf(wire).flatMap(({ steps, taps }) => {
      const at = isTap(end) ? taps[tapsOf(wire).indexOf(end)]?.stepsBefore : isFirst ? 0 : steps.length;
      if (at === undefined) return [];
      const back = steps.slice(0, Math.ceil(at)).findLast(({ segment }) => segment !== body);
      const onward = steps.slice(Math.floor(at)).find(({ segment }) => segment !== body);
      return [back && entryOf(back), onward && exitOf(onward)];
    });
    return unique(present(nodes))
      .map((node) => captions.of(node))
      .join(isTap(end) ? ' and ' : ' or ');
  };
  const splice = readSplice(part);
  if (splice) {
    const sides = sidesOf(workspace, splice);
    const rows = sides.flatMap(({ reception, isDerived, wires }) =>
      wires.map((each) => [
        isDerived && sides.length > 1 ? 'derived' : reception?.name,
        towards(each, splice),
        ...wireCells(each.wire, farEndsOf(each.end)),
        each.turnsBack ? 'turns back' : '',
      ]),
    );
    const copper = sides
      .filter(({ wires }) => wires.length > 0)
      .map(
        (side) =>
          `${side.reception?.name ?? (side.towards && sides.length > 1 ? `from ${captions.of(side.towards)}` : 'copper')} ${mm2(side.areaMm2)}`,
      );
    return {
      title,
      subtitle: dotted(subtitle, `${splice.kind ?? ''} splice`.trim(), ...copper),
      columns: ['Side', 'Towards', ...WIRE, 'Note'],
      rows,
    };
  }
  if (!hasContacts(part)) return undefined;
  const rows = cavityRows(part).map((row) => [
    row.name,
    ...wireCells(row.wire, row.farEnds),
    row.terminal && fittingName(row.terminal),
    row.seal && fittingName(row.seal),
    row.plugs.map((plug) => (row.isPlugReplaced ? `(${fittingName(plug)})` : fittingName(plug))).join(', '),
    contactText(row),
  ]);
  const picture = symbolOf(workspace, partVersionOf(part))?.bytes;
  return {
    title,
    subtitle,
    picture,
    columns: ['Cavity', ...WIRE, 'Terminal', 'Seal', 'Plug', 'Note'],
    rows: withoutEmptyRuns(rows),
  };
}
