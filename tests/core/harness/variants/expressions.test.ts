import { describe, expect, it } from 'vitest';
import { check } from '../../../../src/core/checks';
import { resolveOptions } from '../../../../src/core/commands/variants/resolve-modules';
import { conflictsIn } from '../../../../src/core/harness/variants/choice-conflicts';
import { canCoexist, choose, isPresent, isPresentWhenever } from '../../../../src/core/harness/variants/presence';
import { bomReport } from '../../../../src/core/reports/bom';
import { wireReport } from '../../../../src/core/reports/wires';
import { caseText } from '../../../support/cases';
import { decode, edit, open, save, split } from '../../../support/editing';
import { hasSchemas } from '../../../support/fixtures/equipment';
import { CAR, codeFamily, modularXml } from '../../../support/fixtures/module-fixture';
import { schemaErrors } from '../../../support/libxml2';

function chosen(workspace, names) {
  choose(workspace.files, resolveOptions(workspace, names));
  return workspace;
}
const conflicts = (workspace) => conflictsIn(workspace.mainFile).map(({ message }) => message);
const faults = (workspace) => check(workspace).filter(({ severity }) => severity !== 'info');

/** Saves and reopens the conversion, so that only what the VEC file states counts. */
function converted(kbl) {
  const source = open(kbl, 'in.kbl');
  const bytes = save(source);
  return { workspace: open(bytes), bytes, notes: source.imports[0].notes };
}

describe('a KBL module list', () => {
  const KBL = caseText('module-expression/in.kbl');
  const withList = (text, kbl = KBL) => converted(kbl.replace('MA AND MB', text.replaceAll('&', '&amp;')));
  const withClip = ({ workspace }, choices = ['MA', 'MB', 'MA,MB']) =>
    choices.filter((names) => bomReport(chosen(workspace, names)).some((row) => row.partNumber === 'CLIP'));

  it.each([
    ['MA AND MB', ['MA,MB']],
    ['MA+MB', ['MA,MB']],
    ['MA+MB;', ['MA,MB']],
    ['ma und mb', ['MA,MB']],
    ['MA MB', ['MA', 'MB', 'MA,MB']],
    ['MA/MB', ['MA', 'MB', 'MA,MB']],
    ['MA & !MB', ['MA']],
    ['nicht MA', ['MB']],
    ['(MA|MB) AND NOT (MA AND MB)', ['MA', 'MB']],
  ])('"%s" brings its clip with %j', (text, expected) => {
    const result = withList(text);
    expect([withClip(result), result.notes]).toEqual([expected, []]);
  });

  it.each(['MA XOR MB', 'MA ^ MB', '(MA OR MB'])('"%s" is named in warnings, and is not any of them', (text) => {
    const result = withList(text);
    const naming = [expect.stringContaining(`"${text}"`)];
    expect([withClip(result), result.notes, conflicts(result.workspace)]).toEqual([[], naming, naming]);
    expect(faults(open(result.bytes)).map(({ message }) => message)).toEqual(naming);
  });

  it('names modules by part number in the VEC file, whatever their ids and option codes', () => {
    const kbl = KBL.replace('<Part_number>MA<', '<Part_number>A/C<').replace(/information>M[AB]</g, 'information>L0L<');
    const result = withList('MA+MB', kbl);
    expect(decode(result.bytes)).toMatch(/Expression>("|&quot;)A\/C\1 AND MB</);
    expect(withClip(result, ['A/C', 'MB', 'A/C,MB'])).toEqual(['A/C,MB']);
  });

  it('adds to a module that has the same part', () => {
    const result = withList('MB AND NOT MA', KBL.replace('>W1 X1 X2<', '>W1 X1 X2 F1<'));
    expect(withClip(result)).toEqual(['MA', 'MB', 'MA,MB']);
    if (hasSchemas) expect(schemaErrors(result.bytes, '2.1.0')).toEqual([]);
  });
});

describe('a KBL wire with a connection for each module', () => {
  const KBL = caseText('connection-per-module/in.kbl');
  const rows = (workspace) =>
    ['MA', 'MB'].map((name) => {
      const [{ to, routedMm }] = wireReport(chosen(workspace, name));
      return [to, routedMm, ...conflicts(workspace)];
    });

  it('has the route and the end of each, and no fault', () => {
    const { workspace, bytes } = converted(KBL);
    expect(faults(workspace)).toEqual([]);
    expect(rows(workspace)).toEqual([
      ['X2', 500 + 300],
      ['X3', 500 + 1500],
    ]);
    const constrained = workspace.mainFile
      .all('ConfigurationConstraint')
      .filter(({ name }) => name === 'With MA')
      .flatMap((each) => each.refIds('ConstrainedElements'));
    expect(constrained).toEqual(['Routing_rCA', 'ContactPoint_X2p1']);
    if (hasSchemas) expect(schemaErrors(bytes, '2.1.0')).toEqual([]);
  });

  it('has a fault if a routing goes to the end of the other module, which routing again mends', () => {
    const { workspace, bytes } = converted(KBL.replace('>S1 S3<', '>S1 S2<'));
    expect(faults(workspace).map(({ message }) => message)).toContainEqual(expect.stringMatching(/goes to "X3"/));
    expect(rows(open(edit(bytes, { op: 'route', wires: ['W1'] }).bytes))[1]).toEqual(['X3', 2000]);
  });

  it('keeps them through edits', () => {
    const { bytes } = edit(
      converted(KBL).bytes,
      split('S3', 100),
      { op: 'setSegmentLength', segment: 'S2', lengthMm: 400 },
      { op: 'route', wires: ['W1'] },
    );
    expect(rows(open(bytes))).toEqual([
      ['X2', 900],
      ['X3', 2000],
    ]);
  });
});

describe.each(['1.1.3', '2.2.0'])('variant configurations in VEC %s', (version) => {
  const WIRES = ['W1', 'W2', 'W3', 'W4', 'W5'];
  function withConditions(texts, specifications = []) {
    const conditions = Object.fromEntries(texts.map((text, i) => [`V${i + 1}`, [text, WIRES[i]]]));
    const workspace = open(modularXml({ ...CAR, version, modules: {}, conditions, specifications }));
    const at = (id) => workspace.mainFile.byId(id);
    const wiresWith = (names) => chosen(workspace, names) && WIRES.filter((id) => isPresent(at(id))).join(' ');
    return { workspace, wiresWith, holds: (test, a, b) => test(at(a), at(b)) };
  }

  it('hold where they follow from the choice', () => {
    const { wiresWith } = withConditions(['A+B', 'A|C', 'NOT B', 'C', 'C or A or D']);
    expect(['V1', 'V2', 'V4'].map(wiresWith)).toEqual(['W1 W2 W5', 'W2 W3 W5', 'W2 W3 W4 W5']);
  });

  it('say what can be built together', () => {
    const texts = ['A+B', '!A|!B', 'LL/RL', '!RL', 'MID+A'];
    const { workspace, holds } = withConditions(texts, codeFamily('SEAT', ['LL', 'RL', 'MID']));
    expect(['W2', 'W3'].map((id) => holds(canCoexist, 'W1', id))).toEqual([false, true]);
    expect(['W3', 'W4'].map((id) => holds(canCoexist, 'W5', id))).toEqual([false, true]);
    expect(['W5', 'W1'].map((id) => holds(isPresentWhenever, 'W4', id))).toEqual([true, false]);
    expect(conflicts(chosen(workspace, 'V1,V2,V3'))).toEqual([
      'V1, V2 exclude each other: no vehicle meets all their expressions.',
    ]);
  });
});
