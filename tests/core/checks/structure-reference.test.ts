// The structure rules against libxml2 with the official schemas.
import { describe, expect, test } from 'vitest';
import { ELEMENT_RULES, STRUCTURE_RULES } from '../../../src/core/checks/structure';
import { EVERYTHING } from '../../../src/core/checks/structure/element-rule';
import { IncrementalValidator } from '../../../src/core/checks/structure/incremental-validator';
import { movedDraft } from '../../../src/core/document/draft';
import { History } from '../../../src/core/document/history';
import { removeWithUses } from '../../../src/core/document/removal';
import { Schema, VERSIONS } from '../../../src/core/model/schema';
import { isValidValue } from '../../../src/core/model/simple-types';
import { VecFile } from '../../../src/core/model/vec';
import { libxml, needs, PUBLIC_VEC_FILES, sharedFile } from '../../support/fixtures/equipment';
import { chance, mutator, randomVec } from '../../support/mutations';

const RUNS = Number(process.env.VECLOOM_RUNS ?? 20);
const SEED = Number(process.env.VECLOOM_SEED ?? 1);

const named = (rule, problems) => problems.map((problem) => ({ ...problem, rule: rule.name }));
const problemsIn = (file) => STRUCTURE_RULES.flatMap((rule) => named(rule, [...(rule.inFile?.(file) ?? [])]));
const brief = (problems) => problems.map(({ rule, element, row, message }) => [rule, element.row, row, message]);

/** Validates every element, without the prefilter and without cached results. */
function validatedInFull(file) {
  const validator = new IncrementalValidator(
    file,
    ELEMENT_RULES,
    new Map(Array.from({ length: file.tree.size }, (_, row) => [row, EVERYTHING])),
  );
  return ELEMENT_RULES.flatMap((rule) => named(rule, validator.problemsOf(rule)));
}

const schemas = new Map();
function rejections(bytes, version) {
  if (!schemas.has(version))
    schemas.set(version, libxml.parseXml(Buffer.from(sharedFile(`schemas/vec_${version}.xsd`))));
  const document = libxml.parseXml(Buffer.from(bytes), { big_lines: true });
  document.validate(schemas.get(version));
  return document.validationErrors;
}

function compare(bytes, what) {
  let file;
  try {
    file = new VecFile(bytes);
  } catch {
    return expect(() => libxml.parseXml(Buffer.from(bytes)), what).toThrow();
  }
  const { tree } = file;
  const problems = problemsIn(file);
  const rejected = rejections(bytes, file.schema.version);
  const stricter = problems.filter(({ rule, message }) => !/-reference$/.test(rule) || /names \d/.test(message));
  if (rejected.length === 0) expect(brief(stricter), what).toEqual([]);

  // libxml2 blames the element, or the child at which it gives up. It gives the line on which the start tag ends.
  const lines = new Set();
  const blame = (row, depth) => {
    const line = tree.line(row);
    const tag = Buffer.from(bytes.subarray(tree.index.start[row], tree.index.contentStart[row])).toString();
    lines.add(line + tag.split('\n').length - 1);
    if (depth > 0) for (const child of tree.children(row)) blame(child, depth - 1);
  };
  for (const { rule, element, row } of problems) {
    const isInherited = rule === 'wrong-namespace' && row !== undefined;
    if (/-reference$/.test(rule)) blame(row, 0);
    else blame(element.row, isInherited ? Infinity : 1);
  }
  const missed = rejected.filter(({ line }) => line < 65535 && !lines.has(line));
  expect(
    missed.map(({ line, message }) => `${line}: ${message}`),
    what,
  ).toEqual([]);
  if (rejected.length > 0) expect(problems.length, what).toBeGreaterThan(0);
  if (tree.size < 5000) expect(brief(problems), `the prefilter, ${what}`).toEqual(brief(validatedInFull(file)));
  return { problems, rejected };
}

describe('we miss nothing that libxml2 rejects, and add only references', needs('libxmljs2'), () => {
  for (const name of PUBLIC_VEC_FILES)
    test(`${name} and its mutations`, needs(name, 'schemas'), () => {
      const bytes = sharedFile(name);
      compare(bytes, name);
      const [mutate, random] = [mutator(bytes), chance(SEED + bytes.length)];
      for (let run = 0; run < (bytes.length > 1e6 ? RUNS / 20 : RUNS / 4); run++) {
        const mutation = mutate(random);
        compare(mutation.bytes, mutation.what);
      }
    });

  test.each(VERSIONS)('random files of VEC %s and their mutations', needs('schemas'), (version) => {
    const random = chance(SEED + VERSIONS.indexOf(version) * 1000);
    for (let run = 0; run < RUNS / 10; run++) {
      const bytes = randomVec(version, random);
      if (run % 2 === 0) expect(compare(bytes, 'unchanged').rejected).toEqual([]);
      const mutation = mutator(bytes)(random);
      compare(mutation.bytes, mutation.what);
    }
  });

  // prettier-ignore
  test.each(Object.entries({
    double: [' 1 ', '1.', '.1', '.', '+INF', '-INF', ' INF ', ' NaN', '-NaN', '', '-', '1E-3', '1,5', '1e400'],
    integer: [' 1 ', '+0', '', '-', '1.0', '1'.repeat(24), '1'.repeat(25), '0'.repeat(30)],
    boolean: [' true ', 'True', '0', '2', ''],
    dateTime: ['2020-01-01T00:00:00 ', '2020-01-01T00:00:00Z ', '1900-02-29T00:00:00', '2000-02-29T24:00:00', '0000-01-01T00:00:00',
      '2020-04-31T00:00:00', '2020-01-01T24:00:01', '2020-01-01T00:00:00+14:01', '2020-01-01T00:00:00.', '12020-13-01T00:00:00'],
    ID: ['a', ' a ', 'a b', 'a:b', '1', 'Ж1', '\u0132', 'a\u0300', '\u0300', '线'],
    anyURI: ['', 'a b', '%', '%20', 'a#b#c', ':a', 'x://a:/', 'x://a:1/', 'x://[1]/', 'a[b]', 'a#[', 'a?[', '1a:b', 'urn:ä'],
  }))('values of type %s', (type, texts) => {
    const xsd = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="${type}"/></schema>`;
    const accepted = texts.filter((text) => libxml.parseXml(`<a>${text}</a>`).validate(libxml.parseXml(xsd)));
    expect(texts.filter((text) => isValidValue(Schema.nearest('2.1.0'), type, text))).toEqual(accepted);
  });
});

test('after any edit, undo or redo, the findings are those of validating everything again', () => {
  for (let run = 0; run < RUNS / 5; run++) {
    const random = chance(SEED + run);
    const { pick } = random;
    const file = new VecFile(randomVec(pick(VERSIONS), random));
    const history = new History();
    const edits = [
      (tx, element) => tx.remove(element),
      (tx, element) => removeWithUses(tx, element),
      (tx, element) => tx.addAfter(element, movedDraft(element)),
      (tx, element) => tx.replace(element, movedDraft(element)),
      (tx, element) => element.supports('Identification') && tx.set(element, 'Identification', pick(['A', undefined])),
      ...Array(3).fill((tx, element, all) => {
        const field = pick([...element.vecClass.fields.values()].filter(({ kind }) => kind !== 'owned'));
        if (field) tx.setIds(element, field.name, [pick(all).id]);
      }),
    ];
    for (let step = 0; step < 15; step++) {
      const all = file.root.subtree().slice(1);
      const used = all.filter((element) => element.uses().length > 0);
      if (random.next() < 0.3 || all.length === 0) history[pick(['undo', 'undo', 'redo'])]();
      else history.transact('', (tx) => pick(edits)(tx, pick(pick([all, used])) ?? pick(all), all));
      if (random.next() < 0.6) expect(brief(problemsIn(file)), `${run}.${step}`).toEqual(brief(validatedInFull(file)));
    }
  }
});
