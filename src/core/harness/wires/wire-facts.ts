import { present } from '../../lists';
import { areaMm2, lengthMm } from '../../model/units';
import { ofClass } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { coloursOfInsulation, type Colour } from '../parts/colours';
import { specificationsOf } from '../parts/master-data';
import { partOf, partVersionOf } from '../parts/parts';
import { elementSpecificationOf, type Wire } from './wires';

export interface WireFacts {
  areaMm2: number | undefined;
  /** The base colour, then the stripes. */
  colours: Colour[];
}

/** The wire's element specifications and conductors in all files of the package, those of its own file first. */
function descriptionsOf(workspace: Workspace, wire: Wire) {
  const part = partOf(wire);
  const name = wire.ref('ReferencedWireElement')?.name;
  const elsewhere = specificationsOf(workspace, part && partVersionOf(part), 'WireSpecification')
    .filter((specification) => specification.file !== wire.file)
    .map((specification) => {
      const elements = ofClass(specification.subtree(), 'WireElement');
      return (elements.length === 1 ? elements[0] : elements.find((each) => each.name === name))?.ref(
        'WireElementSpecification',
      );
    });
  const specifications = present([elementSpecificationOf(wire), ...elsewhere]);
  // Some files give a single core as an insulation around a bare conductor.
  const conductors = specifications.map((each) => {
    const [inner, other] = each.refs('SubWireElementSpecification');
    const isAroundCore = inner && !other && !inner.ref('SubWireElementSpecification');
    return each.ref('ConductorSpecification') ?? (isAroundCore ? inner.ref('ConductorSpecification') : undefined);
  });
  return { specifications, conductors: present(conductors) };
}

export const conductorsOf = (workspace: Workspace, wire: Wire) => descriptionsOf(workspace, wire).conductors;

export const outsideDiameterOf = (workspace: Workspace, wire: Wire) =>
  descriptionsOf(workspace, wire).specifications.flatMap((each) => each.children('OutsideDiameter'))[0];

/** The outside diameter of a wire, or of one core of a cable, where the master data state it. */
export function statedDiameterMm(workspace: Workspace, wire: Wire): number | undefined {
  const diameters = descriptionsOf(workspace, wire).specifications.map((each) =>
    lengthMm(each.child('OutsideDiameter')),
  );
  return present(diameters).find((diameter) => diameter > 0);
}

export function wireFacts(workspace: Workspace, wire: Wire): WireFacts {
  const { specifications, conductors } = descriptionsOf(workspace, wire);
  const insulation = specifications
    .map((each) => each.ref('InsulationSpecification'))
    .find((each) => each?.child('BaseColor'));
  return {
    areaMm2: present(conductors.map((conductor) => areaMm2(conductor.child('CrossSectionArea'))))[0],
    colours: coloursOfInsulation(insulation),
  };
}
