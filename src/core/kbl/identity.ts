// What a KBL element really is. KBL models splices and ring terminals as connectors.
import { present, unique } from '../lists';
import { idOf, type Conversion } from './conversion';
import { namesSplice, textMeans } from './free-text';
import type { Kbl } from './source/source';

export const cavitiesOf = (owner: Kbl): Kbl[] => owner.children('Slots').flatMap((slot) => slot.children('Cavities'));

export function isSpliceHousing(part: Kbl): boolean {
  return namesSplice(part.peek('Housing_type'), part.peek('Part_number'), cavitiesOf(part).length);
}

/** A stated usage wins over what the part is called. */
export function isSplice(occurrence: Kbl): boolean {
  if (occurrence.tag !== 'Connector_occurrence') return false;
  const [usage, part] = [occurrence.peek('Usage'), occurrence.peekRef('Part')];
  return usage === undefined ? !!part && isSpliceHousing(part) : textMeans(usage, 'splice');
}

export function instructionOf(occurrence: Kbl, type: string): Kbl | undefined {
  return occurrence
    .children('Installation_information')
    .find((each) => each.peek('Instruction_type')?.toLowerCase() === type);
}

export function spliceTypeOf(occurrence: Kbl): 'EndSplice' | 'InlineSplice' | undefined {
  const type =
    instructionOf(occurrence, 'splice_type')?.peek('Instruction_value') ??
    occurrence.peekRef('Part')?.peek('Housing_type');
  return textMeans(type, 'endSplice') ? 'EndSplice' : textMeans(type, 'inlineSplice') ? 'InlineSplice' : undefined;
}

/** The ring terminal for which a connector is only a placeholder. In VEC the terminal replaces the connector. */
export function ringTerminalOf(occurrence: Kbl): Kbl | undefined {
  if (occurrence.peek('Usage') !== 'ring terminal') return undefined;
  const terminals = occurrence
    .children('Contact_points')
    .map((point) => point.peekRefs('Associated_parts').find((part) => part.tag === 'Special_terminal_occurrence'));
  return unique(terminals).length === 1 ? terminals[0] : undefined;
}

/** The connectors that are only placeholders for this ring terminal. */
export function placeholdersFor(c: Conversion, terminal: Kbl): Kbl[] {
  const connectors = unique(present(c.referrers(terminal, 'Associated_parts').map((point) => point.parent)));
  return connectors.filter((connector) => ringTerminalOf(connector) === terminal);
}

/** The splice that uses this terminal as its crimp or sleeve. */
export function spliceOfTerminal(c: Conversion, terminal: Kbl): Kbl | undefined {
  const [owner, ...others] = unique(present(c.referrers(terminal, 'Associated_parts').map((point) => point.parent)));
  return owner && others.length === 0 && isSplice(owner) ? owner : undefined;
}

/** KBL needs a cavity to attach wires to. In VEC a splice or a ring terminal has no cavities. */
export function lacksCavities(occurrence: Kbl): boolean {
  return isSplice(occurrence) || !!ringTerminalOf(occurrence);
}

export function occurrenceId(occurrence: Kbl): string {
  return idOf('PartOccurrence', ringTerminalOf(occurrence) ?? occurrence);
}

const PART_KEY = ['Company_name', 'Part_number', 'Version'];

export const isSamePart = (a: Kbl, b: Kbl): boolean => PART_KEY.every((field) => a.peek(field) === b.peek(field));

/**
 * KBL lists a ring terminal's part twice, as a housing and as a terminal. Given the housing, this returns the terminal,
 * which becomes the VEC part.
 */
export function terminalDuplicateOf(c: Conversion, part: Kbl): Kbl | undefined {
  if (part.tag !== 'Connector_housing' || !part.peek('Part_number')) return undefined;
  return c.root.children('General_terminal').find((terminal) => isSamePart(terminal, part));
}

export function partVersionId(c: Conversion, part: Kbl): string {
  return idOf('PartVersion', c.cached(terminalDuplicateOf, part) ?? part);
}

export function fixingKindOf(part: Kbl): 'CableDuct' | 'Grommet' | 'Fixing' {
  const type = part.peek('Fixing_type');
  if (textMeans(type, 'duct')) return 'CableDuct';
  return textMeans(type, 'grommet') ? 'Grommet' : 'Fixing';
}

export function isRingTerminalPart(c: Conversion, part: Kbl): boolean {
  const isRing = (occurrence: Kbl): boolean =>
    c.referrers(occurrence, 'Associated_parts').some((point) => point.parent!.peek('Usage') === 'ring terminal');
  return textMeans(part.peek('Terminal_type'), 'ring') || c.occurrencesOf(part).some(isRing);
}

export function nameOf(occurrence: Kbl): string {
  const own = occurrence.text('Id') ?? occurrence.text('Wire_number') ?? occurrence.text('Special_wire_id');
  // Terminals, seals and plugs often have no name.
  return own ?? `${occurrence.peekRef('Part')?.peek('Part_number') ?? occurrence.tag}_${occurrence.key}`;
}
