// Every class of a version is added, edited and removed at random, and libxml2 judges the file.
import { expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { targetsFor } from '../../../../src/core/commands/fields/constraints';
import { decode, open, save } from '../../../support/editing';
import { hasSchemas } from '../../../support/fixtures/equipment';
import { VERSIONS } from '../../../support/fixtures/fixture';
import { schemaErrors } from '../../../support/libxml2';
import { vecFile } from '../../../support/physical-values';

const TEXTS = ['plain', 'a <b> & "c"', 'Tülle ]]> 線', '=1+1'];
/** Each list starts with two valid values. */
const VALUES = {
  double: ['12.5', '-3e2', '1,5', 'much', ''],
  integer: ['7', '-2', '1.5', '1e3'],
  boolean: ['true', '0', 'yes', 'True'],
  dateTime: ['2024-02-29T10:00:00', '2025-01-01T00:00:00+01:00', '2025-02-29T10:00:00', '2025-01-01'],
};

function editor(version, seed) {
  const original = vecFile(version, []);
  const workspace = open(original);
  const { mainFile: file } = workspace;
  const { schema } = file;
  const any = (items) => items[Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * items.length)];

  function attempt(command) {
    try {
      return !!applyCommands(workspace, [command]);
    } catch (error) {
      if (error.name !== 'InputError') throw new Error(JSON.stringify(command), { cause: error });
      return false;
    }
  }
  const valid = ({ type }) =>
    any(VALUES[type]?.slice(0, 2) ?? (schema.literalsOf(type)[0] ? schema.literalsOf(type) : TEXTS));
  const itemFor = (field, depth) => {
    if (field.kind === 'value') return valid(field);
    if (field.kind === 'owned') return contentOf(any(schema.subclassesOf(field.type)), depth + 1);
    return (field.target ? any(targetsFor(file, field))?.id : 'root') ?? 'nothing';
  };
  const contentOf = (vecClass, depth = 0) => ({
    class: vecClass?.name,
    values: Object.fromEntries(
      [...(depth < 6 && vecClass ? vecClass.fields.values() : [])].map((field) => [
        field.name,
        Array.from({ length: field.min }, () => itemFor(field, depth)),
      ]),
    ),
  });

  function expectValid() {
    const bytes = save(workspace);
    if (hasSchemas) expect(schemaErrors(bytes, version)).toEqual([]);
    // libxml2 does not follow references, and every id here has this form.
    const ids = new Set([...decode(bytes).matchAll(/ id="(\w+)"/g)].map(([, id]) => id));
    expect((decode(bytes).match(/\w+_vl\d+/g) ?? []).filter((id) => !ids.has(id))).toEqual([]);
  }
  return { original, workspace, file, schema, any, attempt, valid, itemFor, contentOf, expectValid };
}

/** The concrete classes that a file can hold. */
function holdable(schema) {
  const found = new Set([schema.classNamed('VecContent')]);
  for (const { fields } of found)
    for (const field of fields.values())
      if (field.kind === 'owned') schema.subclassesOf(field.type).forEach((each) => found.add(each));
  return [...found].map(({ name }) => name);
}

test.each(VERSIONS)('every class of VEC %s stays valid', { timeout: 60_000 }, (version) => {
  const { original, workspace, file, schema, any, attempt, valid, itemFor, contentOf, expectValid } = editor(
    version,
    Number(process.env.VECLOOM_SEED ?? 6),
  );
  const present = () => new Map(file.root.subtree().map((each) => [each.vecClass.name, each]));
  for (let round = 0; round < 20 && present().size < holdable(schema).length; round++) {
    const made = new Set(present().keys());
    for (const owner of file.root.subtree())
      for (const field of owner.vecClass.fields.values())
        for (const vecClass of field.kind === 'owned' ? schema.subclassesOf(field.type) : []) {
          if (made.has(vecClass.name)) continue;
          const command = { op: 'addElement', element: owner.id, field: field.name, ...contentOf(vecClass) };
          // A second owner, where the first has room for only one of the classes.
          if (attempt(command)) made.add(vecClass.name);
          else if (owner.parent && owner.rowsOf(field.name).length >= field.max) {
            const secondOwner = contentOf(owner.vecClass);
            secondOwner.values[field.name] = [contentOf(vecClass)];
            if (attempt({ op: 'addElement', element: owner.parent.id, field: owner.field, ...secondOwner }))
              made.add(vecClass.name);
          }
        }
  }
  expect(holdable(schema).filter((name) => !present().has(name))).toEqual([]);
  expectValid();

  let accepted = 0;
  for (const { id: element, vecClass } of present().values())
    for (const field of vecClass.fields.values()) {
      const several = (make) => Array.from({ length: any([0, 1, 1, 1, 3]) }, make);
      const risky = () => any([valid(field), valid(field), any(VALUES[field.type] ?? TEXTS)]);
      const edit = {
        value: () => ({ op: 'setField', value: several(risky) }),
        reference: () => ({
          op: 'setReferences',
          targets: several(() => any([itemFor(field, 0), itemFor(field, 0), element])),
        }),
        owned: () => ({ op: 'addElement', ...itemFor(field, 0) }),
      }[field.kind];
      const isCommon = schema.classNamed('ConfigurableElement').fields.has(field.name);
      if (!isCommon || any([true, false, false, false])) accepted += attempt({ ...edit(), element, field: field.name });
    }
  expect(accepted).toBeGreaterThan(600);
  expectValid();

  const doomed = [...present().values()].reverse();
  doomed.forEach((each, i) => {
    if (each.exists && attempt({ op: 'removeElement', element: each.id })) expect(each.exists).toBe(false);
    if (i % 60 === 0) expectValid();
  });
  expectValid();
  expect(doomed.filter((each) => each.exists).length).toBeLessThan(doomed.length / 10);

  while (workspace.history.undoLabel) workspace.history.undo();
  expect(decode(save(workspace))).toBe(original);
});
