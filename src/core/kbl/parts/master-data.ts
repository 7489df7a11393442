// One document for each part.
import { draft } from '../../document/draft';
import { unique } from '../../lists';
import { idOf, occurrencesIn, type Conversion } from '../conversion';
import { occurrenceId, terminalTwinOf } from '../identity';
import type { Placing } from '../placements/placing';
import type { Kbl } from '../source/source';
import { describeWire } from '../wires/wires';
import { describeBox, describeComponent } from './components';
import { describeHousing } from './housings';
import { componentSpecifications } from './occurrences';
import { addDocument, addPartVersion, describing, takeRepeats, type PartDescription } from './parts';
import { accessory, fixing, plug, protection, seal, terminal } from './small-parts';

function describeAssembly(c: Conversion, part: Kbl, placing: Placing): PartDescription {
  const values = {
    ...describing(c, part, 'Assembly'),
    SpecialPartType: part.text('Part_type'),
    Content: 'Assembly',
    InBillOfMaterial: unique(occurrencesIn(part).map(occurrenceId)),
  };
  const structure = draft('PartStructureSpecification', values, idOf('PartStructureSpecification', part));
  return { type: 'PartStructure', specifications: [structure, ...componentSpecifications(c, part, placing)] };
}

const DESCRIBERS: Record<string, (c: Conversion, part: Kbl, placing: Placing) => PartDescription> = {
  Connector_housing: describeHousing,
  General_terminal: terminal.describe,
  Cavity_seal: seal.describe,
  Cavity_plug: plug.describe,
  General_wire: describeWire,
  Fixing: fixing.describe,
  Wire_protection: protection.describe,
  Accessory: accessory.describe,
  Co_pack_part: accessory.describe,
  Component_box: describeBox,
  Component: describeComponent,
  Assembly_part: describeAssembly,
};

export function addMasterData(c: Conversion, placing: Placing): void {
  const parts = Object.keys(DESCRIBERS).flatMap((tag) => c.root.children(tag));
  const describe = (part: Kbl): PartDescription => {
    const description = DESCRIBERS[part.tag]!(c, part, placing);
    return { ...description, specifications: [...description.specifications, ...placing.specificationsOf(part)] };
  };
  for (const part of parts.filter((each) => !c.once(terminalTwinOf, each))) {
    const own = describe(part);
    const twins = parts
      .filter((each) => c.once(terminalTwinOf, each) === part)
      .map((twin) => {
        takeRepeats(twin, part);
        return describe(twin);
      });
    const colour = own.colour ?? twins[0]?.colour;
    const specifications = [own, ...twins].flatMap((each) => each.specifications);
    addDocument(c, part, 'PartMaster', [...addPartVersion(c, part, { ...own, colour }), ...specifications]);
  }
}
