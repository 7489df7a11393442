// The components of a harness or an assembly, with their contacts, couplings and signals.
import { draft, type Draft } from '../../document/draft';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, enclosingOccurrence, occurrencesIn, type Conversion } from '../conversion';
import {
  isSamePart,
  isSplice,
  nameOf,
  occurrenceId,
  partVersionId,
  ringTerminalOf,
  placeholdersFor,
} from '../identity';
import type { Placer } from '../placements/placer';
import type { Kbl } from '../source/source';
import { aliasesOf, descriptionsOf, instructionProperties, plainText, property } from '../values';
import { groupingsOf, coresAndConnectionsOf, signalDrafts, wireRole } from '../wires/wires';
import { boxRole, componentRole } from './components';
import { contactPointsOf, mainPartsOf } from './contacts';
import { couplingsOf } from './couplings';
import { cavityProperties } from './dummy-cavities';
import { connectorRole } from './housings';
import { shellRoleOf } from './shells';
import { accessory, fixing, plug, protection, seal, terminal, type PartConverter } from './small-parts';
import { spliceRole } from './splices';

function assemblyRole(c: Conversion, occurrence: Kbl, part: Kbl): Draft<V.Role> {
  const inside = c.referrers(occurrence, 'Related_assembly').filter((each) => each.ref('Related_assembly'));
  const values = {
    PartStructureSpecification: idOf('PartStructureSpecification', part),
    SubComponent: unique(inside.map(occurrenceId)),
  };
  return draft('PartWithSubComponentsRole', values);
}

/** The function that makes an occurrence's role, by the KBL element name of its part. */
const ROLES: Record<string, PartConverter['role']> = {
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

function instructionDraft(instruction: Kbl): Draft<V.Instruction> {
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
  // Without a classification it is a tool's own key and value, rather than words for a person.
  instruction.isText = !instruction.peek('Classification');
  return draft('TextBasedInstruction', { InstallationInstruction: plainText(value ?? '/NULL'), CustomProperty });
}

/** Merges a placeholder connector into its ring terminal, and returns the connector's name as an alias. */
function mergePlaceholder(c: Conversion, placeholder: Kbl, terminal: Kbl): Draft<V.AliasIdentification>[] {
  placeholder.markFieldCarried('Usage');
  const [housing, part] = [placeholder.ref('Part'), terminal.peekRef('Part')];
  if (housing && !(part && isSamePart(housing, part))) {
    placeholder.countLoss('Part');
    c.noteOn(housing.peek('Part_number'), "A ring terminal has its terminal's part number, and not its connector's");
  }
  return nameOf(placeholder) === nameOf(terminal)
    ? []
    : [draft('AliasIdentification', { IdentificationValue: nameOf(placeholder), Scope: 'KBL connector' })];
}

/** KBL may refer to a slot, but VEC can refer only to the slot's connector. */
function referenceElementsOf(occurrence: Kbl): Kbl[] {
  return present(
    occurrence
      .refs('Reference_element')
      .map((each) => enclosingOccurrence(each) ?? occurrence.countLoss('Reference_element')),
  );
}

function componentOf(c: Conversion, occurrence: Kbl, placer: Placer): Draft<V.PartOccurrence> {
  const part = occurrence.ref('Part');
  const name = nameOf(occurrence);
  const role = part && Object.hasOwn(ROLES, part.tag) ? ROLES[part.tag]!(c, occurrence, part) : undefined;
  const placeholders = placeholdersFor(c, occurrence);
  const sources = [occurrence, ...placeholders];
  // The instructions that the role understands are already carried.
  const instructions = [...sources, ...(role ? coresAndConnectionsOf(c, occurrence) : [])]
    .flatMap((each) => each.children('Installation_information'))
    .filter((each) => !each.isCarried);
  const isProperty = (instruction: Kbl): boolean => instruction.text('Classification') === 'custom property';
  const related = [...sources.flatMap(referenceElementsOf), ...mainPartsOf(c, occurrence)];
  const descriptions = sources.map((each) => descriptionsOf(c, each));
  const values = {
    Identification: name,
    AliasId: [
      ...sources.flatMap((each) => aliasesOf(c, each)),
      ...placeholders.flatMap((each) => mergePlaceholder(c, each, occurrence)),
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
    InstallationInstruction: instructions.filter((each) => !isProperty(each)).map(instructionDraft),
    CustomProperty: [
      ...instructionProperties(instructions.filter(isProperty)),
      ...placeholders.flatMap(cavityProperties),
    ],
    Role: present([role, shellRoleOf(c, occurrence), placer.roleOf(occurrence)]),
    InstanciatedOccurrence: unique(sources.flatMap((each) => each.refs('Related_occurrence')).map(occurrenceId)),
    Part: part && partVersionId(c, part),
  };
  return draft('PartOccurrence', values, c.carry('PartOccurrence', occurrence));
}

export function componentSpecifications(c: Conversion, owner: Kbl, placer: Placer): Draft<V.Specification>[] {
  const Component = occurrencesIn(owner)
    .filter((each) => !ringTerminalOf(each))
    .map((each) => componentOf(c, each, placer));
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
