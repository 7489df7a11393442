import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compare } from '../../../src/core/compare';
import { sentenceOf } from '../../../src/core/compare/change';
import { decode, open, save } from '../../support/editing';
import { BEETLE_VEC, needs, SAMPLE, sharedFile } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { nodesOf, parse, reExport, seeded, write } from '../../support/re-export';

const changesBetween = (a, b) => compare(a, b).changes.map(sentenceOf);
const ROUNDS = Number(process.env.COMPARE_ROUNDS ?? 1);

test('a re-export of the sample shows nothing, against its package too', () => {
  const sample = open(new Uint8Array(readFileSync(SAMPLE)), 'sample.zip');
  for (let seed = 1; seed <= ROUNDS; seed++)
    expect(changesBetween(sample, open(reExport(decode(save(sample)), seed)))).toEqual([]);
}, 60_000);

test('a re-export of the Beetle, with its many equal names, shows nothing', needs(BEETLE_VEC), () => {
  const xml = decode(sharedFile(BEETLE_VEC));
  const original = open(xml);
  for (let seed = 1; seed <= ROUNDS; seed++) expect(changesBetween(original, open(reExport(xml, seed)))).toEqual([]);
});

const OPPOSITE = { added: 'removed', removed: 'added', changed: 'changed' };
const outline = ({ changes }, isSwapped) =>
  changes
    .map(({ change, elements, fields }) => {
      const turn = (pair) => (isSwapped ? pair.toReversed() : pair);
      const numbers = fields.filter(({ unit }) => unit).map(({ before, after }) => turn([before, after]).join('>'));
      return JSON.stringify([
        isSwapped ? OPPOSITE[change] : change,
        turn(elements.map((each) => each?.id)),
        numbers.sort(),
      ]);
    })
    .sort();

/** Each changes one text, points one reference elsewhere, or drops one element. */
function* mutations(xml, count, random) {
  const root = parse(xml);
  const nodes = nodesOf(root);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const isIgnored = ({ tag }) => /^(Generating|DateOfCreation|Unit$)/.test(tag);
  const owners = new Map(nodes.flatMap((owner) => owner.children.map((node) => [node, owner])));
  const open = nodes
    .slice(1)
    .filter((node) => !isIgnored(node) && !isIgnored(owners.get(node)) && node.text !== '/NULL');
  const pick = (list) => list[Math.floor(random() * list.length)];
  for (let i = 0; i < count; i++) {
    const node = pick(open);
    const [owner, { text }] = [owners.get(node), node];
    const { children } = owner;
    const target = node.tag === 'Identification' ? undefined : byId.get(text.split(' ')[0]);
    const otherTargets =
      target && !/^(Unit|CartesianPoint)$/.test(target.tag)
        ? nodes.filter((each) => each.tag === target.tag && !text.split(' ').includes(each.id))
        : [];
    if (otherTargets.length > 0) node.text = pick(otherTargets).id;
    else if (text && !target) node.text = Number.isFinite(Number(text)) ? String(Number(text) + 1) : `${text}x`;
    else if (node.tag !== 'Path') owner.children = children.filter((each) => each !== node);
    else continue;
    yield [`${owner.id} ${node.tag} ${text} → ${node.text}`, write(root)];
    [node.text, owner.children] = [text, children];
  }
}

const GENERATOR = 'data/vec/beetle-generator.vec';
const sources = {
  fixture: () =>
    harnessXml({ ...BASIC, fixings: { F1: ['S2', 300] }, protections: { T1: [['S1', 100], ['S2', 50], 'S1 S2'] } }),
  generator: () => decode(sharedFile(GENERATOR)),
  ...(ROUNDS > 1 && { sample: () => decode(save(open(new Uint8Array(readFileSync(SAMPLE)), 'sample.zip'))) }),
};

for (const name of Object.keys(sources))
  test(
    `each single mutation of the ${name} shows, and swapping mirrors it`,
    name === 'generator' ? needs(GENERATOR) : {},
    () => {
      const xml = sources[name]();
      const original = open(xml);
      for (const [what, mutated] of mutations(
        xml,
        { fixture: 20 * ROUNDS, generator: 3 * ROUNDS, sample: 3 * ROUNDS }[name],
        seeded(7),
      )) {
        const other = open(mutated);
        const forward = compare(original, other);
        expect.soft(forward.changes.length, what).toBeGreaterThan(0);
        expect
          .soft(forward.changes.filter(({ change, summary }) => change === 'changed' && !summary).map(sentenceOf), what)
          .toEqual([]);
        expect.soft(outline(compare(other, original), true), what).toEqual(outline(forward, false));
      }
    },
  );
