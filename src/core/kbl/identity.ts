// What a KBL element really is. KBL models splices and ring terminals as connectors.
import { present, unique } from '../lists';
import { idOf, type Conversion } from './conversion';
import type { Kbl } from './source';

export function isSplice(occurrence: Kbl): boolean {
  const usage = occurrence.peek('Usage') ?? occurrence.peekRef('Part')?.peek('Housing_type') ?? '';
  return occurrence.tag === 'Connector_occurrence' && /^splice$/i.test(usage);
}

export function instructionOf(occurrence: Kbl, type: string): Kbl | undefined {
  return occurrence
    .children('Installation_information')
    .find((each) => each.peek('Instruction_type')?.toLowerCase() === type);
}

export function spliceTypeOf(occurrence: Kbl): 'EndSplice' | 'InlineSplice' | undefined {
  const type = instructionOf(occurrence, 'splice_type')?.peek('Instruction_value')?.toLowerCase();
  return type === 'end_splice' ? 'EndSplice' : type === 'inline_splice' ? 'InlineSplice' : undefined;
}

/** The terminal for which a connector only stands in. It takes the connector's place. */
export function ringTerminalOf(occurrence: Kbl): Kbl | undefined {
  if (occurrence.peek('Usage') !== 'ring terminal') return undefined;
  const terminals = occurrence
    .children('Contact_points')
    .map((point) => point.peekRefs('Associated_parts').find((part) => part.tag === 'Special_terminal_occurrence'));
  return unique(terminals).length === 1 ? terminals[0] : undefined;
}

export function standInsFor(c: Conversion, terminal: Kbl): Kbl[] {
  const connectors = unique(present(c.referrers(terminal, 'Associated_parts').map((point) => point.parent)));
  return connectors.filter((connector) => ringTerminalOf(connector) === terminal);
}

export function occurrenceId(occurrence: Kbl): string {
  return idOf('PartOccurrence', ringTerminalOf(occurrence) ?? occurrence);
}

const PART_KEY = ['Company_name', 'Part_number', 'Version'];

/** A ring terminal's part is listed twice, as a terminal and as a housing. The terminal is the part. */
export function terminalTwinOf(c: Conversion, part: Kbl): Kbl | undefined {
  if (part.tag !== 'Connector_housing' || !part.peek('Part_number')) return undefined;
  return c.root
    .children('General_terminal')
    .find((terminal) => PART_KEY.every((field) => terminal.peek(field) === part.peek(field)));
}

export function partVersionId(c: Conversion, part: Kbl): string {
  return idOf('PartVersion', c.once(terminalTwinOf, part) ?? part);
}

export type ProtectionKind = 'Tape' | 'CorrugatedPipe' | 'Tube' | 'WireProtection';

export function protectionKindOf(part: Kbl): ProtectionKind {
  const type = part.peek('Protection_type') ?? '';
  if (/tape|band$/i.test(type)) return 'Tape';
  if (/corrugated|well(rohr|schlauch)/i.test(type)) return 'CorrugatedPipe';
  return /tube|rohr|schlauch/i.test(type) ? 'Tube' : 'WireProtection';
}

export function fixingKindOf(part: Kbl): 'CableDuct' | 'Grommet' | 'Fixing' {
  const type = part.peek('Fixing_type') ?? '';
  if (/cable.?duct|kabelkanal/i.test(type)) return 'CableDuct';
  return /grommet|t(ü|ue)lle/i.test(type) ? 'Grommet' : 'Fixing';
}

export function isRingTerminalPart(c: Conversion, part: Kbl): boolean {
  const isRing = (occurrence: Kbl): boolean =>
    c.referrers(occurrence, 'Associated_parts').some((point) => point.parent!.peek('Usage') === 'ring terminal');
  return /ring/i.test(part.peek('Terminal_type') ?? '') || c.occurrencesOf(part).some(isRing);
}

export function nameOf(occurrence: Kbl): string {
  const own = occurrence.text('Id') ?? occurrence.text('Wire_number') ?? occurrence.text('Special_wire_id');
  // Terminals, seals and plugs often have no name.
  return own ?? `${occurrence.peekRef('Part')?.peek('Part_number') ?? occurrence.tag}_${occurrence.key}`;
}
