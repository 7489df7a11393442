// Well-formed files that make no sense: numbers out of all range, and references that go round or astray.
import { groupBy } from '../../src/core/lists';
import { ROOT, XmlTree } from '../../src/core/xml/tree';

// prettier-ignore
const NUMBERS = [
  '0', '0', '-0', '-1', '-250', '1e-9', '1e-300', '5e-324', '0.5', '99', '1e6', '1e9', '1e12', '-1e12', '1e20', '9e29', '1e160', '1.7e308',
  '-1.7e308', '1e999', 'INF', '', 'abc', '1,5',
];
/** The references by which something holds, is made of or lies on others of its kind. */
const NESTING = /^(Sub|UsedInserts|InBill|Factors|BaseInclusion|IsOnTopOf|Completion|Instanciated|Realized|Parent)/;

/** Gives a function that spoils a few fields of the file, each in one element or in all that have it. */
export function spoiler(bytes) {
  const tree = new XmlTree(bytes);
  const rows = Array.from({ length: tree.size }, (_, row) => row);
  const kindOf = (row) => tree.typeName(row) ?? tree.name(row);
  const owners = rows.filter((row) => tree.id(row));
  const byId = new Map(owners.map((row) => [tree.id(row), row]));
  const byKind = groupBy(owners, kindOf);
  const leaves = rows.filter(
    (row) => row !== ROOT && !tree.id(row) && tree.text(row) && tree.name(row) !== 'Identification',
  );
  // By field first, so that rare ones are hit as often as common ones.
  const fields = (isWanted) => [
    ...groupBy(leaves.filter(isWanted), (row) => `${kindOf(tree.parent(row))}.${tree.name(row)}`).values(),
  ];
  const firstOf = (row) => byId.get(tree.text(row).split(/\s+/)[0]);
  const numbers = fields((row) => /^[-\d.E]+$/.test(tree.text(row)) && !/Version|Number$/.test(tree.name(row)));
  const references = fields((row) => firstOf(row) !== undefined);
  const nestings = references.filter(([row]) => NESTING.test(tree.name(row)));

  const likeOf = (row, pick) => tree.id(pick(byKind.get(kindOf(firstOf(row)))));
  const above = (row) => (row === ROOT ? [] : [tree.id(tree.parent(row)), ...above(tree.parent(row))]);
  const aims = [
    (row) => above(row)[0],
    (row) => `${tree.text(row)} ${above(row).join(' ')}`,
    (row) => `${tree.text(row)} ${tree.text(row)}`,
    (row, pick) => likeOf(row, pick),
    (row, pick) => `${likeOf(row, pick)} ${tree.text(row)} ${likeOf(row, pick)}`,
    (row) =>
      byKind
        .get(kindOf(firstOf(row)))
        .slice(0, 40)
        .map((each) => tree.id(each))
        .join(' '),
    (_, pick) => tree.id(pick(pick([...byKind.values()]))),
    () => 'nowhere',
  ];

  return ({ pick, below }) => {
    const changes = new Map();
    const said = [];
    for (let i = 1 + below(5); i > 0; i--) {
      const pool = pick([numbers, numbers, references, nestings].filter((each) => each.length > 0));
      const [field, number, aim] = [pick(pool), pick(NUMBERS), pick(aims)];
      const chosen = below(3) ? [pick(field)] : field;
      for (const row of chosen) changes.set(row, pool === numbers ? number : aim(row, pick));
      const [row] = chosen;
      said.push(
        `${chosen.length} × ${kindOf(tree.parent(row))}.${tree.name(row)} = "${changes.get(row).slice(0, 40)}"`,
      );
    }
    const pieces = [];
    let at = 0;
    for (const [row, text] of [...changes].sort(([a], [b]) => a - b)) {
      pieces.push(bytes.subarray(at, tree.index.contentStart[row]), Buffer.from(text));
      at = tree.index.contentEnd[row];
    }
    return { what: said.join(', '), bytes: new Uint8Array(Buffer.concat([...pieces, bytes.subarray(at)])) };
  };
}
