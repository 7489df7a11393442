// The components of a harness or an assembly, with their contacts, couplings and signals.
import { draft, type Draft } from '../../document/draft';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, occurrenceAround, occurrencesIn, type Conversion } from '../conversion';
import { isSamePart, isSplice, nameOf, occurrenceId, partVersionId, ringTerminalOf, standInsFor } from '../identity';
import type { Placing } from '../placements/placing';
import type { Kbl } from '../source/source';
import { aliasesOf, descriptionsOf, instructionProperties, plainText, property } from '../values';
import { groupingsOf, insideWire, signalDrafts, wireRole } from '../wires/wires';
import { boxRole, componentRole } from './components';
import { contactPointsOf, mainPartsOf } from './contacts';
import { couplingsOf } from './couplings';
import { cavityProperties } from './dummy-cavities';
import { connectorRole } from './housings';
import { accessory, fixing, plug, protection, seal, terminal, type PartKind } from './small-parts';
import { spliceRole } from './splices';

function assemblyRole(c: Conversion, occurrence: Kbl, part: Kbl): Draft<V.Role> {
  const inside = c.referrers(occurrence, 'Related_assembly').filter((each) => each.ref('Related_assembly'));
  const values = {
    PartStructureSpecification: idOf('PartStructureSpecification', part),
    SubComponent: unique(inside.map(occurrenceId)),
  };
  return draft('PartWithSubComponentsRole', values);
}

/** By the part's element name. */
const ROLES: Record<string, PartKind['role']> = {
  Connector_housing: (c, occurrence, part) =>
    isSplice(occurrence) ? spliceRole(c, occurrence, part) : connectorRole(c, occurrence, part),
  General_wire: (c, occurrence, part) => wireRole(c, occurrence, part, nameOf(occurrence)),
  General_terminal: terminal.role,
  Cavity_seal: seal.role,
  Cavity_plug: plug.role,
  Fixing: fixing.role,
  Wire_protection: protection.role,
  Accessory: accessory.role,
  Co_pack_part: accessory.role,
  Component_box: boxRole,
  Component: (_c, occurrence, part) => componentRole(occurrence, part),
  Assembly_part: assemblyRole,
};

function instructionOf(instruction: Kbl): Draft<V.Instruction> {
  const [type, value] = [instruction.text('Instruction_type'), instruction.text('Instruction_value')];
  const document = instruction.ref('External_reference');
  const owner = instruction.parent!;
  const wire = owner.tag === 'Connection' ? owner.peekRef('Wire') : owner;
  const core = wire?.tag === 'Core_occurrence' ? wire.peek('Wire_number') : undefined;
  const CustomProperty = [...property('Instruction_type', type), ...property('Wire_number', core)];
  if (document) {
    const ReferencedDocument = idOf('DocumentVersion', document);
    return draft('DocumentBasedInstruction', {
      ReferencedDocument,
      CustomProperty: [...CustomProperty, ...property('Instruction_value', value)],
    });
  }
  if (instruction.peek('Classification') === 'file')
    return draft('FileBasedInstruction', { FileName: value, CustomProperty });
  return draft('TextBasedInstruction', { InstallationInstruction: plainText(value ?? '/NULL'), CustomProperty });
}

/** A connector that stands in for a ring terminal gives it its name as an alias, and whatever else it says. */
function absorb(c: Conversion, standIn: Kbl, terminal: Kbl): Draft<V.AliasIdentification>[] {
  standIn.text('Usage');
  const [housing, part] = [standIn.ref('Part'), terminal.peekRef('Part')];
  if (housing && !(part && isSamePart(housing, part))) {
    standIn.lose('Part');
    c.noteOn(housing.peek('Part_number'), "A ring terminal has its terminal's part number, and not its connector's");
  }
  return nameOf(standIn) === nameOf(terminal)
    ? []
    : [draft('AliasIdentification', { IdentificationValue: nameOf(standIn), Scope: 'KBL connector' })];
}

/** KBL may point at a slot; VEC only at its connector. */
function referenceElementsOf(occurrence: Kbl): Kbl[] {
  return present(
    occurrence.refs('Reference_element').map((each) => occurrenceAround(each) ?? occurrence.lose('Reference_element')),
  );
}

function componentOf(c: Conversion, occurrence: Kbl, placing: Placing): Draft<V.PartOccurrence> {
  const part = occurrence.ref('Part');
  const name = nameOf(occurrence);
  const role = part && Object.hasOwn(ROLES, part.tag) ? ROLES[part.tag]!(c, occurrence, part) : undefined;
  const standIns = standInsFor(c, occurrence);
  const sources = [occurrence, ...standIns];
  // The role has taken those that it understands.
  const instructions = [...sources, ...(role ? insideWire(c, occurrence) : [])]
    .flatMap((each) => each.children('Installation_information'))
    .filter((each) => !each.isTaken);
  const isProperty = (instruction: Kbl): boolean => instruction.text('Classification') === 'custom property';
  const related = [...sources.flatMap(referenceElementsOf), ...mainPartsOf(c, occurrence)];
  const descriptions = sources.map((each) => descriptionsOf(c, each));
  const values = {
    Identification: name,
    AliasId: [
      ...sources.flatMap((each) => aliasesOf(c, each)),
      ...standIns.flatMap((each) => absorb(c, each, occurrence)),
    ],
    Description: descriptions
      .flat()
      .filter(
        (each, i, all) =>
          all.findIndex(
            (other) =>
              other.values.Value === each.values.Value && other.values.LanguageCode === each.values.LanguageCode,
          ) === i,
      ),
    ReferenceElement: unique(related.map(occurrenceId)),
    InstallationInstruction: instructions.filter((each) => !isProperty(each)).map(instructionOf),
    CustomProperty: [...instructionProperties(instructions.filter(isProperty)), ...standIns.flatMap(cavityProperties)],
    Role: present([role, placing.roleOf(occurrence)]),
    InstanciatedOccurrence: unique(sources.flatMap((each) => each.refs('Related_occurrence')).map(occurrenceId)),
    Part: part && partVersionId(c, part),
  };
  return draft('PartOccurrence', values, c.carry('PartOccurrence', occurrence));
}

export function componentSpecifications(c: Conversion, owner: Kbl, placing: Placing): Draft<V.Specification>[] {
  const Component = occurrencesIn(owner)
    .filter((each) => !ringTerminalOf(each))
    .map((each) => componentOf(c, each, placing));
  const [ContactPoint, CouplingPoint, Signal] = [contactPointsOf(c, owner), couplingsOf(owner), signalDrafts(owner)];
  return present<Draft<V.Specification>>([
    draft('CompositionSpecification', { Identification: 'COMPONENTS', Component }),
    ContactPoint.length > 0
      ? draft('ContactingSpecification', { Identification: 'CONTACTING', ContactPoint })
      : undefined,
    CouplingPoint.length > 0
      ? draft('CouplingSpecification', { Identification: 'COUPLING', CouplingPoint })
      : undefined,
    Signal.length > 0 ? draft('SignalSpecification', { Identification: 'SIGNALS', Signal }) : undefined,
    ...groupingsOf(c, owner),
  ]);
}
