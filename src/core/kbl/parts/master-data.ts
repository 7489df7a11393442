// Writes one master data document for each part.
import { draft } from '../../document/draft';
import { unique } from '../../lists';
import { idOf, occurrencesIn, type Conversion } from '../conversion';
import { occurrenceId, terminalDuplicateOf } from '../identity';
import type { Placer } from '../placements/placer';
import type { Kbl } from '../source/source';
import { describeWire } from '../wires/wires';
import { describeBox, describeComponent } from './components';
import { describeHousing } from './housings';
import { componentSpecifications } from './occurrences';
import {
  addDocument,
  addPartVersion,
  partSpecificationFields,
  markRepeatsCarried,
  type PartDescription,
} from './parts';
import { accessory, fixing, plug, protection, seal, terminal } from './small-parts';

function describeAssembly(c: Conversion, part: Kbl, placer: Placer): PartDescription {
  const values = {
    ...partSpecificationFields(c, part, 'Assembly'),
    SpecialPartType: part.text('Part_type'),
    Content: 'Assembly',
    InBillOfMaterial: unique(occurrencesIn(part).map(occurrenceId)),
  };
  const structure = draft('PartStructureSpecification', values, idOf('PartStructureSpecification', part));
  return { type: 'PartStructure', specifications: [structure, ...componentSpecifications(c, part, placer)] };
}

const DESCRIBERS: Record<string, (c: Conversion, part: Kbl, placer: Placer) => PartDescription> = {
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

export function addMasterData(c: Conversion, placer: Placer): void {
  const parts = Object.keys(DESCRIBERS).flatMap((tag) => c.root.children(tag));
  const describe = (part: Kbl): PartDescription => {
    const description = DESCRIBERS[part.tag]!(c, part, placer);
    return { ...description, specifications: [...description.specifications, ...placer.specificationsOf(part)] };
  };
  for (const part of parts.filter((each) => !c.cached(terminalDuplicateOf, each))) {
    const own = describe(part);
    const duplicates = parts
      .filter((each) => c.cached(terminalDuplicateOf, each) === part)
      .map((duplicate) => {
        markRepeatsCarried(duplicate, part);
        return describe(duplicate);
      });
    const colour = own.colour ?? duplicates[0]?.colour;
    const specifications = [own, ...duplicates].flatMap((each) => each.specifications);
    addDocument(c, part, 'PartMaster', [...addPartVersion(c, part, { ...own, colour }), ...specifications]);
  }
}
