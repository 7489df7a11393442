import { expect, test } from 'vitest';
import { commandLine } from '../support/command-line';
import { BASIC, harnessXml } from '../support/fixtures/fixture';

const { write, vecloom } = commandLine();
write('a.vec', harnessXml(BASIC));
write('b.vec', harnessXml({ ...BASIC, segments: { ...BASIC.segments, S1: ['A', 'B', 425] } }));

test('changes are printed in three styles, with exit 1', () => {
  const { stdout, status } = vecloom('diff', 'a.vec', 'b.vec', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { change: 'changed', type: 'TopologySegment', name: 'S1', fields: [{ before: 400, after: 425, unit: 'mm' }] },
  ]);
  expect(vecloom('diff', 'a.vec', 'b.vec').stdout).toContain('S1: 400 → 425 mm');
  expect(vecloom('diff', 'a.vec', 'b.vec', '--csv').stdout).toMatch(
    /^change,type,name,fields.*\nchanged,TopologySegment,S1,/,
  );
});

test('no change is exit 0, and a missing file exit 2', () => {
  expect(vecloom('diff', 'a.vec', 'a.vec', '--json')).toMatchObject({ status: 0, stdout: '[]\n' });
  expect(vecloom('diff', 'a.vec', 'c.vec')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('c.vec'),
  });
});

test('tables round their figures, while JSON and CSV keep them', () => {
  write('long.vec', harnessXml({ ...BASIC, segments: { ...BASIC.segments, S1: ['A', 'B', 1253.844959] } }));
  const diff = (...flags) => vecloom('diff', 'a.vec', 'long.vec', ...flags).stdout;
  expect(diff('--fields').match(/400 → [\d.]+ mm/g)).toEqual(['400 → 1253.84 mm', '400 → 1253.84 mm']);
  expect(JSON.parse(diff('--json'))[0].fields).toMatchObject([{ before: 400, after: 1253.844959 }]);
  expect(diff('--csv')).toContain('400 → 1253.844959 mm');
  expect(vecloom('info', 'long.vec').stdout).toMatch(/lengthMm +\d+\.84\n/);
});
