import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { isShield } from '../../harness/connectors/terminal-poles';
import { partOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { siblingsOf, wireName, type Wire } from '../../harness/wires/wires';
import { groupBy, unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { defineCommand, member, name } from '../command';
import { documentOf } from '../containers';
import { partChoice, type PartChoice } from '../parts/definition';
import { findByPartNumber } from '../parts/master';
import { resolveWires, scopeOf } from '../resolve';
import { colourDrafts } from '../values';
import {
  conductorsIn,
  contradictionOf,
  isSameArea,
  isSameColour,
  overlaid,
  valuesOf,
  type WireValues,
} from './parts/conductors';
import { ownSpecificationOf, type WireMaster } from './parts/exchange';
import { wireSpecificationIn, WireStock } from './parts/wire-stock';

const wireChoice = partChoice
  .pick({ partNumber: true, company: true, version: true, description: true, areaMm2: true, colour: true })
  .extend({ type: z.literal('wire').optional() });

type NumberedChoice = PartChoice & { partNumber: string };

/** A new part number is described by the values that are given, and else by those that the wires have. */
function chosenMaster(
  tx: Transaction,
  workspace: Workspace,
  stock: WireStock,
  wires: readonly Wire[],
  choice: NumberedChoice,
  values: WireValues,
): WireMaster {
  const known = findByPartNumber(workspace, choice);
  const core = wires.find((wire) => siblingsOf(wire).length > 1);
  if (known) {
    const conductors = conductorsIn(wireSpecificationIn(known) ?? refuse(`part "${choice.partNumber}" is no wire`));
    const single = wires.find((wire) => siblingsOf(wire).length === 1);
    if (single && conductors.length > 1)
      refuse(`part "${choice.partNumber}" is a cable, and "${wireName(single)}" is a single wire`);
    if (choice.description) refuse(`part "${choice.partNumber}" exists already, so "description" cannot be given`);
    if (conductors.every((each) => contradictionOf(each, values)) && conductors[0])
      refuse(`part "${choice.partNumber}" is ${contradictionOf(conductors[0], values)}`);
    return stock.known(known);
  }
  if (core)
    refuse(`there is no part "${choice.partNumber}" for the cable of "${wireName(core)}"; "defineWire" creates one`);
  const all = wires.map((wire) => overlaid(valuesOf(workspace, wire), values));
  const first = all.reduce((merged, each) => overlaid(each, merged));
  if (all.some((each) => contradictionOf(first, each)))
    refuse(`part "${choice.partNumber}" is new and the wires differ, so give its "areaMm2" and "colour"`);
  tx.notify(`Part number "${choice.partNumber}" was not known, and is now a wire of this area and colour.`);
  return stock.newPart(choice, [{ ...first, wireType: undefined, name: '1', isShield: wires.every(isShield) }]);
}

function changeValues(workspace: Workspace, stock: WireStock, part: Part, wires: Wire[], values: WireValues): void {
  const changed = wires.filter((wire) => {
    const own = valuesOf(workspace, wire);
    const { areaMm2, colour } = overlaid(own, values);
    return !isSameArea(own.areaMm2, areaMm2) || !isSameColour(own.colour, colour);
  });
  if (changed.length > 0) stock.change(part, new Map(changed.map((wire) => [wire, values])));
}

export const setWires = defineCommand({
  schema: z
    .strictObject({
      op: z.literal('setWires'),
      wires: z.array(name).min(1),
      areaMm2: z.number().positive().optional(),
      /** Such as "RD" or "GN/YE". */
      colour: name.optional(),
      /** A part number, or the choice of a part. For a core it is the part of the whole cable. */
      part: z.union([wireChoice, name.transform((partNumber): PartChoice => ({ partNumber }))]).optional(),
      member,
    })
    .refine(
      ({ areaMm2, colour, part }) => areaMm2 ?? colour ?? part?.partNumber ?? part?.areaMm2 ?? part?.colour,
      'give "areaMm2", "colour" or "part"',
    ),
  label: 'Change wires',
  run(tx, workspace, { part: choice = {}, ...command }) {
    const values = overlaid(choice, command);
    colourDrafts(values.colour);
    const all = unique(resolveWires(scopeOf(workspace, command.member), command.wires));
    for (const [document, wires] of groupBy(all, documentOf)) {
      const stock = new WireStock(tx, workspace, document);
      const { partNumber } = choice;
      const master = partNumber && chosenMaster(tx, workspace, stock, wires, { ...choice, partNumber }, values);
      for (const [part, own] of groupBy(wires, (wire) => partOf(wire)!)) {
        if (!master) changeValues(workspace, stock, part, own, values);
        else if (partVersionOf(part) !== master.version || ownSpecificationOf(part) !== master.specification)
          stock.exchange(part, master);
      }
      stock.finish();
    }
  },
});
