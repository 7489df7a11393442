import { expect, test } from 'vitest';
import { partSummary } from '../../../../src/core/describe/part-summary';
import { windingOf } from '../../../../src/core/harness/bundles/protection-sizes';
import { catalogueOf } from '../../../../src/core/harness/parts/catalogue';
import { partsOf } from '../../../../src/core/harness/parts/parts';
import { edit, open, refusal } from '../../../support/editing';
import { contactXml } from '../../../support/fixtures/contact-fixture';

const harness = (version = '2.1.0') => contactXml({ version, connectors: { X1: { at: 'A' } }, parts: { C1: 'T1' } });
const ring = {
  op: 'placePart',
  name: 'GND',
  at: { node: 'E' },
  part: { type: 'ringTerminal', partNumber: 'R6', boltMm: 6 },
};
const wire = (name, cavity, part, to = 'GND') => ({
  op: 'addWire',
  name,
  from: { connector: 'X1', cavity },
  to: { connector: to },
  part,
});
const cover = (name, part, more = {}) => ({
  op: 'placeProtection',
  name,
  from: { node: 'A' },
  to: { node: 'B' },
  part,
  ...more,
});
const RED = { partNumber: 'RED', areaMm2: 0.75, colour: 'RD/WH' };

test.each(['1.1.3', '1.2.2', '2.2.0'])('a ring terminal, a tape and a tube keep their sizes in VEC %s', (version) => {
  const result = edit(
    harness(version),
    ring,
    wire('W1', 1, RED),
    wire('W2', 2, RED),
    cover('TAPE', { type: 'tape', partNumber: 'T19', widthMm: 19 }, { overlapPercent: 33 }),
    cover('TUBE', { type: 'tube', partNumber: 'B7', boreMm: 7.5 }),
  );
  expect([result.routes('W1'), result.wireLength('W2')]).toEqual([['S1 S4'], 600]);
  const [role] = result.all('RingTerminalRole');
  expect(result.all('ContactPoint').filter((point) => point.text('MountedTerminal') === role.id)).toHaveLength(1);
  const workspace = open(result.bytes);
  expect(
    Object.fromEntries(catalogueOf(workspace).map((entry) => [entry.partNumber, partSummary(entry)])),
  ).toMatchObject({
    H4: '4 cavities',
    R6: 'bolt 6 mm',
    RED: '0.75 mm² RD/WH',
    T19: '19 mm wide',
    B7: 'bore 7.5 mm',
  });
  const tape = partsOf(workspace.files[0]).find(({ name }) => name === 'TAPE');
  expect(windingOf(workspace, tape)).toMatchObject({ widthMm: 19, overlap: 0.33 });
});

test('parts without a number share master data only if their sizes are equal', () => {
  const tubes = [10, 13, 10].map((boreMm, i) => cover(`T${i}`, { type: 'tube', boreMm }));
  expect(edit(harness(), ...tubes).all('TubeSpecification')).toHaveLength(2);
});

test('what contradicts a part is refused', () => {
  expect(refusal(harness(), ring, wire('W1', 1, RED), wire('W2', 2, { ...RED, areaMm2: 1 }))).toMatch(/"areaMm2"/);
  expect(refusal(harness('1.1.1'), ring)).toMatch(/VEC 1.1.1 demands/);
  expect(refusal(harness(), wire('W1', 1, RED, 'C1'))).toMatch(/"C1" is no ring terminal/);
  expect(refusal(harness(), cover('T', { type: 'tube' }, { overlapPercent: 50 }))).toMatch(/no overlap/);
});
