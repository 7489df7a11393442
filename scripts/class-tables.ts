// Reads the official XSDs and writes their facts, and none of their prose: `npm run tables [SCHEMA_FOLDER]`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareNames } from '../src/core/wording';
import { ROOT, XmlTree } from '../src/core/xml/tree';
import type { ClassRow, ClassTables, FieldRow } from '../src/core/model/table-format';

interface ClassFacts {
  base: string;
  abstract: boolean;
  fields: FieldRow[];
  attributes: string[];
}

function readSchema(path: string) {
  const tree = new XmlTree(readFileSync(path));
  const below = (element: number, name: string): number[] =>
    tree.children(element).flatMap((child) => (tree.name(child).endsWith(name) ? [child] : below(child, name)));
  const attribute = (element: number | undefined, name: string): string =>
    element === undefined ? '' : (tree.attributes(element).get(name) ?? '').replace(/^(vec|xs):/, '');

  const classes = new Map<string, ClassFacts>();
  for (const type of below(ROOT, 'complexType')) {
    const fields = below(type, 'element').map((field): FieldRow => {
      const max = attribute(field, 'maxOccurs') || '1';
      const row: FieldRow = [
        attribute(field, 'name'),
        attribute(field, 'type') || 'anyType',
        Number(attribute(field, 'minOccurs') || '1'),
        max === 'unbounded' ? -1 : Number(max),
      ];
      const target = attribute(below(field, ':relationship')[0], 'element-type');
      if (target && row[1].startsWith('IDREF')) row.push(target);
      return row;
    });
    const base = attribute(below(type, 'extension')[0], 'base');
    const attributes = below(type, 'attribute')
      .map((each) => attribute(each, 'name'))
      .filter((name) => name !== 'id');
    classes.set(attribute(type, 'name'), {
      base,
      abstract: attribute(type, 'abstract') === 'true',
      fields,
      attributes,
    });
  }
  const literals = new Map(
    below(ROOT, 'simpleType').map((type) => [
      attribute(type, 'name'),
      below(type, 'enumeration').map((literal) => attribute(literal, 'value')),
    ]),
  );
  return { classes, literals };
}

/** Adds a definition for one version; versions that agree share a row. */
function addRow<Row extends [number, ...unknown[]]>(table: Record<string, Row[]>, name: string, row: Row): void {
  const rows = (table[name] ??= []);
  const same = rows.find((other) => JSON.stringify(other.slice(1)) === JSON.stringify(row.slice(1)));
  if (same) same[0] |= row[0];
  else rows.push(row);
}

function readTables(folder: string): ClassTables {
  const versions = readdirSync(folder)
    .flatMap((file) => /^vec_([\d.]+)\.xsd$/.exec(file)?.[1] ?? [])
    .sort(compareNames);
  const schemas = versions.map((version) => readSchema(join(folder, `vec_${version}.xsd`)));
  const tables: ClassTables = { versions, classes: {}, enumerations: {} };
  schemas.forEach(({ classes, literals }, i) => {
    for (const [name, { base, abstract, fields, attributes }] of classes) {
      // Schemas before 2.0.2 name no targets; the next schema that does stands in.
      for (const field of fields.filter((row) => row[1].startsWith('IDREF') && !row[4])) {
        const targets = schemas.slice(i).map((later) => later.classes.get(name)?.fields.find((f) => f[0] === field[0]));
        const target = targets.find((row) => row?.[4] && classes.has(row[4]))?.[4];
        if (target) field.push(target);
      }
      const row: ClassRow = [1 << i, base, abstract, fields];
      if (attributes.length > 0) row.push(attributes);
      addRow(tables.classes, name, row);
    }
    // Only the strict schema lists the literals of an open enumeration.
    for (const [name, all] of readSchema(join(folder, `vec_${versions[i]}-strict.xsd`)).literals) {
      addRow(tables.enumerations, name, [1 << i, !literals.get(name)?.length, all]);
    }
  });
  return tables;
}

function tablesJson({ versions, classes, enumerations }: ClassTables): string {
  const lines = (table: object): string =>
    Object.entries(table)
      .sort(([a], [b]) => compareNames(a, b))
      .map(([name, rows]) => `"${name}":${JSON.stringify(rows)}`)
      .join(',\n');
  return `{"versions":${JSON.stringify(versions)},\n"classes":{\n${lines(classes)}},\n"enumerations":{\n${lines(enumerations)}}}\n`;
}

/** One interface for each class, with the fields of all versions; the newest version decides a field's type. */
function classTypes({ classes }: ClassTables): string {
  const newestFirst = (name: string): ClassRow[] => [...classes[name]!].sort((a, b) => b[0] - a[0]);
  const ownFields = (name: string): FieldRow[] => newestFirst(name).flatMap((row) => row[3]);
  const baseOf = (name: string): string => newestFirst(name)[0]![1];
  const inherited = (name: string): string[] =>
    baseOf(name) ? [...ownFields(baseOf(name)).map(([field]) => field), ...inherited(baseOf(name))] : [];
  const typeOf = ([, type, , , target]: FieldRow): string =>
    type.startsWith('IDREF') ? `Reference<${target ?? 'object'}>` : classes[type] ? `Owned<${type}>` : 'Value';

  const names = Object.keys(classes).sort(compareNames);
  const interfaces = names.map((name) => {
    const seen = new Set(inherited(name));
    const fields = ownFields(name).filter(([field]) => !seen.has(field) && seen.add(field));
    const body = [`is${name}: true`, ...fields.map((field) => `${field[0]}: ${typeOf(field)}`)].join('; ');
    return `export interface ${name}${baseOf(name) && ` extends ${baseOf(name)}`} { ${body} }`;
  });
  return [
    '// Generated by scripts/class-tables.ts. These types only describe fields; no value has them.',
    "import type { Owned, Reference, Value } from './field-types';",
    ...interfaces,
    `export interface Classes {\n${names.map((name) => `  ${name}: ${name};`).join('\n')}\n}\n`,
  ].join('\n');
}

const [folder = '../shared/schemas', target = 'src/core/model'] = process.argv.slice(2);
const tables = readTables(folder);
writeFileSync(join(target, 'tables.generated.json'), tablesJson(tables));
writeFileSync(join(target, 'classes.generated.ts'), classTypes(tables));
