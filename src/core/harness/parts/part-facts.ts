// The few values of a part number's master data by which people tell parts apart.
import { present } from '../../lists';
import { areaMm2, lengthMm } from '../../model/units';
import { ofClass } from '../../model/vec';
import { coloursOfInsulation, colourText } from './colours';
import type { PartSpecification } from './parts';

export interface PartFacts {
  /** One for each core of a wire or cable. */
  cores: { areaMm2?: number; colour?: string }[];
  cavities?: number;
  widthMm?: number;
  boreMm?: number;
  boltMm?: number;
}

function coresIn(specifications: readonly PartSpecification[]): PartFacts['cores'] {
  const described = ofClass(specifications, 'WireSpecification').map((wire) =>
    present(ofClass(wire.subtree(), 'WireElement').map((each) => each.ref('WireElementSpecification'))),
  );
  const elements = described.find((own) => own.some((each) => each.ref('ConductorSpecification'))) ?? [];
  const cores = elements.filter((each) => {
    const conductor = each.ref('ConductorSpecification');
    return conductor && !conductor.is('ShieldSpecification');
  });
  return cores.map((core) => {
    // Some files give a single core as an insulation around a bare conductor.
    const insulations = (cores.length === 1 ? [core, ...elements] : [core]).map((each) =>
      each.ref('InsulationSpecification'),
    );
    const colours = coloursOfInsulation(present(insulations)[0]);
    return {
      areaMm2: areaMm2(core.ref('ConductorSpecification')!.child('CrossSectionArea')),
      colour: colourText(colours) || undefined,
    };
  });
}

export function partFactsIn(specifications: readonly PartSpecification[]): PartFacts {
  const housings = ofClass(specifications, 'ConnectorHousingSpecification');
  const first = (values: (number | undefined)[]): number | undefined => values.find(Boolean);
  return {
    cores: coresIn(specifications),
    cavities: first(
      housings.map((each) => ofClass(each.children('Slot'), 'Slot').flatMap((slot) => slot.children('Cavity')).length),
    ),
    widthMm: first(ofClass(specifications, 'TapeSpecification').map((each) => lengthMm(each.child('Width')))),
    boreMm: first(ofClass(specifications, 'TubeSpecification').map((each) => lengthMm(each.child('InnerDiameter')))),
    boltMm: first(
      ofClass(specifications, 'RingTerminalSpecification').map((each) => lengthMm(each.child('BoltDiameter'))),
    ),
  };
}
