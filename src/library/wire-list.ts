import { applyCommands } from '../core/commands';
import { differencesIn, planImportTask } from '../core/commands/wire-list/plan';
import { newHarnessFile } from '../core/document/new-file';
import { InputError, refuse, withContext } from '../core/errors';
import { loneFile } from '../core/package/archive/archive';
import { openWorkspace, type Workspace } from '../core/package/workspace';
import { runTask } from '../core/task';
import {
  FIELD_LABELS,
  knownNamesIn,
  loadWireList,
  MM_PER_UNIT,
  PIN_SEPARATORS,
  readWireList,
  SEPARATORS,
  type Corrections,
  type Field,
  type Question,
  type WireListReading,
} from '../core/wire-list';
import { meaningOf, squeezed } from '../core/wire-list/headings';
import { counted, listed } from '../core/wording';
import { readSource } from './reading';
import type { Source, WireListOptions } from './types';

export const newWorkspace = (): Workspace => openWorkspace(loneFile('harness.vec', newHarnessFile().tree.toBytes()));

const FIELDS = Object.keys(FIELD_LABELS) as Field[];

/** A field may also be called by any heading that is known for it, such as `color` or `fromCavity`. */
function fieldNamed(name: string): Field {
  const { wire, end } = meaningOf(name) ?? {};
  return (
    FIELDS.find((field) => squeezed(field) === squeezed(name)) ??
    (end?.side ? (`${end.side}${end.detail}` as const) : wire?.field) ??
    refuse(`there is no field "${name}"; the fields are ${FIELDS.join(', ')}`)
  );
}

const CHOICES = {
  separator: SEPARATORS,
  decimalMark: ['.', ','],
  lengthUnit: Object.keys(MM_PER_UNIT),
  areaUnit: ['mm2', 'awg'],
  pinSeparator: PIN_SEPARATORS,
};

const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function correctionsOf(options: WireListOptions): Corrections {
  for (const [option, choices] of Object.entries<readonly string[]>(CHOICES)) {
    const given = options[option as keyof typeof CHOICES];
    if (given !== undefined && !choices.includes(given))
      refuse(
        `${flagOf(option)} must be one of ${choices.map((each) => (each === '\t' ? 'tab' : `"${each}"`)).join(', ')}`,
      );
  }
  const { map = {}, sheet, headerLine, separator, decimalMark, lengthUnit, areaUnit, pinSeparator } = options;
  if (headerLine !== undefined && !(Number.isInteger(headerLine) && headerLine >= 0))
    refuse('--header-line must be the number of a line, or 0');
  const headings = Object.entries(map).flatMap(([name, each]) =>
    [each].flat().map((heading) => ({ field: fieldNamed(name), heading })),
  );
  return { headings, sheet, headerLine, separator, decimalMark, lengthUnit, areaUnit, pinSeparator };
}

/** The flag that gives this answer. */
function flagFor({ columns, ...others }: Corrections): string {
  const chosen = Object.entries(columns ?? {});
  const [index, field] = chosen.find(([, each]) => each !== 'ignore') ?? chosen[0] ?? [];
  if (field) return `--map ${field}=#${Number(index) + 1}`;
  return Object.entries(others)
    .map(([option, value]) => `${flagOf(option)} ${JSON.stringify(value).replace(/^"(\w+)"$/, '$1')}`)
    .join(' ');
}

const asked = ({ message, candidates }: Question): string =>
  `${message} ${candidates.map(({ label, corrections }) => `${label}: ${flagFor(corrections)}`).join('; ')}.`;

/** The rows that the harness cannot take count as much as those that cannot be read. */
function checkReading(
  { questions, unusable, wires }: WireListReading,
  workspace: Workspace,
  skipUnusable = false,
): void {
  if (questions.length > 0) refuse(questions.map(asked).join(' '));
  const refused = wires.length > 0 ? differencesIn(runTask(planImportTask(workspace, wires, undefined))).refused : [];
  const faults = [...unusable, ...refused].sort((a, b) => a.line - b.line);
  const causes = faults.map(({ line, cause }) => `line ${line}: ${cause}`).join('; ');
  if (wires.length === refused.length) refuse(`the list holds no wires${causes && ` that can be used: ${causes}`}`);
  if (causes && !skipUnusable)
    refuse(`${counted(faults.length, 'row')} cannot be used: ${causes}. To import the others, add --skip-unusable.`);
}

export async function importInto(workspace: Workspace, list: Source, options: WireListOptions): Promise<void> {
  const corrections = correctionsOf(options);
  const { path = 'the wire list', bytes } = await readSource(list);
  const source = await loadWireList(bytes).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  });
  const notices = withContext(path, () => {
    const reading = readWireList(source, corrections, knownNamesIn(workspace));
    checkReading(reading, workspace, options.skipUnusable);
    const { wires, unusable, skipped } = reading;
    return [
      ...reading.notices,
      ...[...unusable, ...skipped].map(
        ({ line, cause, cells }) => `Line ${line} was left out (${listed(cells.filter(Boolean), 3)}): ${cause}.`,
      ),
      ...applyCommands(workspace, [{ op: 'importWires', wires, removeMissing: options.removeMissing }]).notices,
    ];
  });
  for (const notice of notices) options.onNotice?.(notice, 'notice');
}
