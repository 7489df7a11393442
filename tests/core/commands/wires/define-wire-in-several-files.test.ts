// One wire part in two files of a package.
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { designOf, designsIn } from '../../../../src/core/commands/wires/builds/design';
import { buildOf } from '../../../../src/core/harness/wires/wire-build';
import { indexXml, unzip, zip } from '../../../support/archives';
import { decode, open, save } from '../../../support/editing';
import { hasSchemas } from '../../../support/fixtures/equipment';
import { cat7Xml, colour, conductor, layer, wireXml } from '../../../support/fixtures/wire-fixture';
import { schemaErrors } from '../../../support/libxml2';

describe.each(['1.1.3', '2.2.0'])('VEC %s', (version) => {
  const bare = (...more) => [conductor('copper', 0.5), layer('bare', { conductor: 'copper' }), more];
  const single = wireXml(version, bare(), ['W', 'bare']);
  const red = layer('red', { diameter: 1.6, conductor: 'copper', insulation: 'rd' });
  const full = wireXml(version, [conductor('copper', 0.5), colour('rd', 'RD'), red], ['Core', 'red']);

  /** Edits the description in `member`; checks validity and undo. */
  function change(stub, master, member, element) {
    const files = { 'index.vec': indexXml([['stub.vec'], ['master.vec']]), 'stub.vec': stub, 'master.vec': master };
    const workspace = open(zip(files), 'a.vecpackage.zip');
    const { notices } = applyCommands(workspace, [{ op: 'defineWire', wire: 'wire0', member, element }]);
    const saved = () => ['stub.vec', 'master.vec'].map((path) => unzip(save(workspace, 'zip'))[path]);
    const after = saved();
    if (hasSchemas) expect(after.flatMap((bytes) => schemaErrors(bytes, version))).toEqual([]);
    workspace.history.undo();
    expect(saved().map(decode)).toEqual([stub, master]);
    const designs = after.map((bytes) => designsIn(designOf(buildOf(open(bytes).files[0].byId('wire0')))));
    return { notices, stub: designs[0], master: designs[1], stubText: decode(after[0]) };
  }

  test('a stub takes only the changed value, and keeps its element under its own name', () => {
    const { stub } = change(single, full, 'master.vec', { name: 'Core', kind: 'core', areaMm2: 0.75 });
    expect(stub).toMatchObject([{ name: 'W', was: 'wire0-W', areaMm2: 0.75, colour: null, diameterMm: null }]);
  });

  test('a change to the stub leaves the full part all that the stub does not say', () => {
    const { master } = change(single, full, 'stub.vec', { name: 'W', kind: 'core', minBendRadiusMm: 8 });
    expect(master).toMatchObject([{ name: 'Core', colour: 'RD', diameterMm: 1.6, minBendRadiusMm: 8 }]);
  });

  test('a new build reaches the stub, whose element lives on in it', () => {
    const elements = [
      { name: 'Core', kind: 'core' },
      { name: 'B', kind: 'core', colour: 'BU' },
    ];
    const { stub } = change(single, full, 'master.vec', { name: 'Pair', kind: 'twist', elements });
    expect(stub).toMatchObject([{ kind: 'twist' }, { name: 'Core', was: 'wire0-W' }, { name: 'B', colour: 'BU' }]);
  });

  test('a stub that lists only some cores stays a stub', () => {
    const some = wireXml(version, bare(layer('all', { holds: 'bare bare' })), [
      'Root',
      'all',
      ['BU', 'bare'],
      ['OG', 'bare'],
    ]);
    const { stub } = change(some, cat7Xml(version), 'master.vec', { name: 'Sheath', kind: 'sheath', diameterMm: 10 });
    expect(stub).toMatchObject([{ name: 'Root', kind: 'group', diameterMm: 10 }, { name: 'BU' }, { name: 'OG' }]);
  });

  test('one element that stands for a whole cable is left when the build changes', () => {
    const element = { name: 'Jacket', kind: 'sheath', elements: [{ name: 'Sheath', kind: 'sheath' }] };
    const { stubText, notices } = change(single, cat7Xml(version), 'master.vec', element);
    expect(stubText).toBe(single);
    expect(notices).toEqual(['stub.vec describes the part with other elements, so it keeps its build.']);
  });

  test('the full part loses no element to a new build of the stub', () => {
    const element = { name: 'Jacket', kind: 'sheath', elements: [{ name: 'W', kind: 'core' }] };
    expect(change(single, cat7Xml(version), 'stub.vec', element).master).toHaveLength(18);
  });

  test('cores of one name in several pairs are told apart', () => {
    const design = designOf(buildOf(open(cat7Xml(version)).files[0].byId('wire0')));
    const white = cat7Xml(version).replaceAll(/>WH \w\w</g, '>White<');
    for (const each of designsIn(design)) if (each.name.startsWith('WH')) each.name = 'White';
    designsIn(design).find(({ was }) => was === 'wire0-WHGN').colour = 'WH/GN';
    const { stub } = change(white, white, 'master.vec', design);
    expect(stub.filter(({ colour }) => colour === 'WH/GN').map(({ was }) => was)).toEqual(['wire0-WHGN']);
  });
});
