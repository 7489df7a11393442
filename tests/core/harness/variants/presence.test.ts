import { describe, expect, it } from 'vitest';
import { applyCommands, previewCommand } from '../../../../src/core/commands';
import { resolveOptions } from '../../../../src/core/commands/variants/resolve-modules';
import { bundleMixNote, spliceMixNote } from '../../../../src/core/describe/mixed-wires';
import { structureTree } from '../../../../src/core/describe/structure-tree';
import { flatLayout, newLayoutMemory } from '../../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../../src/core/drawing/scene';
import { bundleDiameterMm, bundleOf } from '../../../../src/core/harness/bundles/bundles';
import { layersOn } from '../../../../src/core/harness/bundles/protection-layers';
import { cutLengthOf } from '../../../../src/core/harness/lengths/cut-length';
import { dmuTargetMm } from '../../../../src/core/harness/lengths/dmu-length';
import { routedLengthMm } from '../../../../src/core/harness/routes/routes';
import { sidesOf } from '../../../../src/core/harness/splices/splice-sides';
import { readSplice } from '../../../../src/core/harness/splices/splices';
import { conflictsIn } from '../../../../src/core/harness/variants/choice-conflicts';
import {
  canCoexist,
  choose,
  inWholeHarness,
  isPresent,
  isPresentWhenever,
} from '../../../../src/core/harness/variants/presence';
import { wiresOf } from '../../../../src/core/harness/wires/wires';
import { previewOf } from '../../../../src/core/preview/model';
import { decode, edit, encode, on, open, place, refusal, save, split } from '../../../support/editing';
import { BEETLE_KBL, hasSchemas, needs, sharedFile } from '../../../support/fixtures/equipment';
import { element, fields, specification, tag, VERSIONS } from '../../../support/fixtures/fixture';
import {
  CAR,
  carXml,
  composite,
  family,
  modularXml,
  STEERING,
  structure,
} from '../../../support/fixtures/module-fixture';
import { schemaErrors } from '../../../support/libxml2';

function view(xml, names?, fileName?) {
  const workspace = open(xml, fileName);
  const [file] = workspace.files;
  const pick = (next) => choose([file], next ? resolveOptions(workspace, next) : []);
  pick(names);
  const at = (id) => file.byId(id);
  const topology = () => file.all('TopologySpecification')[0];
  const outline = (branches) =>
    branches.map(({ label, children }) => (children ? `${label}[${outline(children())}]` : label)).join(' ');
  return {
    workspace,
    file,
    at,
    pick,
    present: (ids) =>
      ids
        .split(' ')
        .filter((id) => isPresent(at(id)))
        .join(' '),
    conflicts: () => conflictsIn(file).map(({ message }) => message),
    tree: (label) =>
      outline(
        structureTree(file)
          .find((each) => each.label === label)
          .children(),
      ),
    drawn() {
      const { bundles, symbols, sleeves } = sceneOf(
        workspace,
        file,
        flatLayout(topology(), 'schematic', newLayoutMemory()),
      );
      return [...bundles.map(({ segment }) => segment), ...[...symbols, ...sleeves].map(({ element }) => element)]
        .map(({ name }) => name)
        .sort()
        .join(' ');
    },
    inSpace: () =>
      [...new Set(previewOf(workspace, topology()).pieces.map(({ element }) => element.name))].sort().join(' '),
  };
}

function expectValid(xml, version = '2.1.0') {
  if (hasSchemas) expect(schemaErrors(encode(xml), version)).toEqual([]);
  return xml;
}

describe('a module (tutorial 6.1)', () => {
  const bare = { ...CAR, modules: {}, conditions: {} };
  const specifications = [structure('M1', 'Module', 'W1 X1 X2'), structure('M2', 'Module', 'W5 X1 X3')];

  it('is a bill of material with a part number, needs no occurrence, and shares parts', () => {
    const { tree, present } = view(expectValid(modularXml({ ...bare, specifications })), 'N-M2');
    expect(tree('Modules')).toBe('N-M1[W1 X1 X2] N-M2[W5 X1 X3]');
    expect(tree('In no module')).toBe('C1 SP T1 W2 W3 W4 X4');
    expect(present('W1 W1-ref W1-0 W1-route-0 W5 X1 X2 X2-cavity X3 W2')).toBe('W5 X1 X3 W2');
  });

  it('may be an alternative to one that it shares a wire with', () => {
    const sharing = [specifications[0], structure('M2', 'Module', 'W1 X1 X2')];
    expect(view(modularXml({ ...bare, specifications: sharing }), 'N-M1,N-M2').conflicts()).toEqual([
      'N-M1, N-M2 share 1 wire, so they may be alternatives: W1.',
    ]);
  });
});

describe('a harness (tutorial 6.2)', () => {
  it.each(VERSIONS)('becomes one 100%% harness by modules, a configuration or conditions, in %s', (version) => {
    const { tree, drawn, pick, conflicts } = view(expectValid(carXml({ version }), version));
    expect(tree('Harnesses')).toBe('N-MAIN[AUDIO[NAVI[W4 X4] RADIO[W3 X4]] BASE[SP W1 W2 X1 X2] HEAT[W5 X3]]');
    expect(tree('Completion parts')).toBe('AUDIO-TAPE[T1]');
    const whole = 'C1 S1 S2 S3 S4 S5 SP T1 X1 X2 X3 X4';
    const radio = 'S1 S2 S3 S5 SP T1 X1 X2 X4';
    const base = 'S1 S2 S3 SP X1 X2';
    for (const [names, expected] of Object.entries({
      BASE: base,
      'BASE,RADIO': radio,
      LOW: radio,
      'N-COMFORT': whole,
      'ALL,COLD': 'C1 S1 S2 S3 S4 SP X1 X2 X3',
      '': whole,
    })) {
      pick(names);
      expect([names, drawn(), conflicts()]).toEqual([names, expected, []]);
    }
  });

  it('has the bundles, layers, splice sides and 3D view of the choice', () => {
    const { workspace, at, pick, inSpace } = view(carXml());
    const side = () => sidesOf(workspace, readSplice(at('SP')))[0];
    expect(bundleOf(workspace, at('S2')).diameters).toEqual([2, 1, 2]);
    // The sum is above the reception's range, but no vehicle has both the radio's wire and the navigation's.
    expect([side().areaMm2, side().warnings]).toEqual([3.75, []]);
    pick('BASE,RADIO');
    // Side by side, 2 + 1 mm.
    expect(bundleDiameterMm(workspace, at('S2'))).toBeCloseTo(3);
    expect(layersOn(workspace, at('S2'))).toHaveLength(1);
    expect([side().areaMm2, side().warnings]).toEqual([2.25, []]);
    pick('BASE');
    expect([bundleDiameterMm(workspace, at('S2')), layersOn(workspace, at('S2'))]).toEqual([2, []]);
    expect(inSpace()).toBe('A B C D S1 S2 S3 SP X1 X2');
  });

  it('says where the 150% harness sums wires that exclude each other', () => {
    const { workspace, at, pick } = view(carXml());
    expect(bundleMixNote(workspace, at('S5'))).toBe(
      'This bundle sums wires that exclude each other, such as W3 and W4.',
    );
    expect(bundleMixNote(workspace, at('S1'))).toMatch(/such as W1 and W5, which may exclude each other/);
    expect(bundleMixNote(workspace, at('S3'))).toBeUndefined();
    expect(spliceMixNote(readSplice(at('SP')))).toMatch(/exclude each other, such as W3 and W4/);
    pick('BASE,NAVI');
    expect(bundleMixNote(workspace, at('S2'))).toBeUndefined();
  });

  it('tells what can be built together, whatever is chosen', () => {
    const { at } = view(carXml(), 'BASE');
    const pairs = (test, ...all) => all.map((pair) => test(...pair.split(' ').map(at)));
    expect(pairs(canCoexist, 'W3 W4', 'W3 W5', 'X4 W3', 'W3 W3')).toEqual([false, true, true, true]);
    expect(pairs(isPresentWhenever, 'X4 W3', 'W3 X4', 'S1 SP', 'S4 SP', 'T1 W4', 'S5 X4')).toEqual([
      true,
      false,
      true,
      false,
      true,
      true,
    ]);
  });

  it('judges a predefined variant of a splice only where it is built', () => {
    const contacts = [
      ['W2-1', 'W3-0'],
      ['W2-1', 'W4-0'],
    ];
    const xml = carXml({ splices: { SP: { ...CAR.splices.SP, range: [2, 2.5], contacts } } });
    const { workspace, at, pick } = view(xml, 'BASE,RADIO');
    const warnings = () => sidesOf(workspace, readSplice(at('SP')))[0].warnings;
    expect(warnings()).toEqual([]);
    pick('BASE,NAVI');
    expect(warnings()).toEqual([expect.stringMatching(/^3 mm² in SP-2 is above/)]);
  });
});

describe('an assembly (tutorial 6.3)', () => {
  it.each(['Assembly', undefined])('is used twice, each use with its own components (Content %s)', (content) => {
    const master = specification(
      'CompositionSpecification',
      'master',
      element('Component', 'B0', tag('Identification', 'B0')),
    );
    const uses = specification('CompositionSpecification', 'uses', [
      composite('ASS1', 'CABLE', 'W3'),
      composite('ASS2', 'CABLE', 'W4'),
    ]);
    const xml = modularXml({
      ...CAR,
      modules: { ...CAR.modules, RADIO: 'ASS1 X4', NAVI: 'ASS2 W4 X4' },
      specifications: [master, uses, structure('CABLE', content, 'B0')],
    }).replace(/id="W[34]">.*?<\/Role>/gs, '$&<InstanciatedOccurrence>B0</InstanciatedOccurrence>');
    const { tree, present } = view(expectValid(xml), 'BASE,RADIO');
    expect(tree('Assemblies')).toBe('N-CABLE[ASS1[W3] ASS2[W4]]');
    expect(tree('Modules')).toContain('NAVI[ASS2[W4] X4] RADIO[ASS1[W3] X4]');
    expect(present('ASS1 W3 ASS2 W4')).toBe('ASS1 W3');
    const joined = edit(xml, { op: 'joinModules', parts: ['ASS1'], modules: ['HEAT'] });
    expect(joined.text).toContain('<InBillOfMaterial>W5 X3 ASS1 W3<');
  });

  it('may contain itself without a hang', () => {
    const uses = specification('CompositionSpecification', 'uses', [
      composite('A1', 'LOOP', 'A2'),
      composite('A2', 'LOOP', 'A1 C1'),
    ]);
    const { present } = view(carXml({ specifications: [uses, structure('LOOP', 'Assembly', 'A1')] }), 'BASE');
    expect(present('A1 A2 C1')).toBe('A1 A2 C1');
  });
});

describe('variant configurations', () => {
  it.each(['1.1.3', '2.2.0'])('choose a wire’s routing and its length, in %s', (version) => {
    const { workspace, at, pick, drawn, conflicts } = view(
      expectValid(modularXml({ ...STEERING, version }), version),
      'LL',
    );
    const wire = at('W1-ref');
    expect([drawn(), routedLengthMm(wire), cutLengthOf(workspace, wire).routedMm]).toEqual(['L1 L2 X1 X2', 300, 300]);
    expect(dmuTargetMm(wire)).toBe(700);
    expect(canCoexist(at('L1'), at('R1'))).toBe(false);
    pick('LL,RL');
    expect(conflicts()).toEqual([
      'LL, RL exclude each other: they need different codes of variant group "STEERING".',
      'Wires with several routings in this choice: W1.',
    ]);
  });

  it('bring their base inclusion, and leave a length unknown where no routing remains', () => {
    const conditions = { ...STEERING.conditions, UK: ['A/B', 'X1', 'RL'], SPORT: ['S', 'X2'] };
    const { at, pick, conflicts } = view(expectValid(modularXml({ ...STEERING, conditions })), 'UK,SPORT');
    expect([routedLengthMm(at('W1-ref')), conflicts()]).toEqual([700, []]);
    pick('SPORT');
    expect(routedLengthMm(at('W1-ref'))).toBeUndefined();
    expect(conflicts()).toEqual([
      'Wires with no routing in this choice: W1.',
      'Wires that end in a part that is left out: W1.',
    ]);
  });
});

describe('exclusive choices', () => {
  it('are two modules of a family, and none of a mandatory one', () => {
    const xml = carXml({ version: '2.2.0', specifications: [family('AUDIO', 'RADIO NAVI', true)] });
    const { pick, conflicts } = view(expectValid(xml, '2.2.0'), 'BASE,RADIO,NAVI');
    expect(conflicts()).toEqual(['RADIO, NAVI exclude each other: they are of module family "AUDIO".']);
    pick('BASE');
    expect(conflicts()).toEqual(['Module family "AUDIO" is mandatory: choose one of RADIO, NAVI.']);
  });

  it('are two inserts in one slot', () => {
    const slot = element(
      'SlotReference',
      'bay',
      fields({ Identification: 'A', ReferencedSlot: 'slot', UsedInserts: 'X3-role X4-role' }),
      'ModularSlotReference',
    );
    const xml = carXml().replace(/<SlotReference [^>]*id="X2-slot">/, `${slot}$&`);
    const { pick, conflicts } = view(expectValid(xml), 'BASE,HEAT,RADIO');
    expect(conflicts()).toEqual(['Slot A of X2 has 2 inserts: X3, X4. They come with RADIO, HEAT.']);
    pick('BASE,HEAT');
    expect(conflicts()).toEqual([]);
  });

  it('are two terminals in one cavity; a plug gives way to either', () => {
    const loose = (name, kind) =>
      element('Component', name, [
        tag('Identification', name),
        element('Role', `${name}-role`, tag(`${kind}Specification`, kind), `${kind}Role`),
      ]);
    const specifications = [
      ['Terminal', 'CavityPlug'].map((kind) => specification(`${kind}Specification`, kind, [])),
      specification('CompositionSpecification', 'small', [
        loose('K3', 'Terminal'),
        loose('K4', 'Terminal'),
        loose('P', 'CavityPlug'),
      ]),
    ];
    const xml = carXml({ specifications })
      .replace(/id="W([34])-1-contact">/g, '$&<MountedTerminal>K$1-role</MountedTerminal>')
      .replace(/X4-cavity<\/EquippedCavityRef>/g, '$&<ReplacedPlug>P-role</ReplacedPlug>');
    const { pick, present, conflicts } = view(expectValid(xml), 'BASE');
    expect(present('K3 K4 P')).toBe('P');
    pick('BASE,NAVI');
    expect(present('K3 K4 P')).toBe('K4');
    pick('BASE,NAVI,RADIO');
    expect(conflicts()).toEqual(['Cavity X4-cavity of X4 has 2 terminals: K3, K4.']);
  });
});

describe('a choice is only a view', () => {
  const EDITS = [
    split('S5', 100),
    { op: 'setSegmentLength', segment: 'S4', lengthMm: 300 },
    place(on('S2', 500), { name: 'SP2', cut: ['W4'] }),
    { op: 'setSegmentLength', segment: 'S5', lengthMm: 500 },
    { op: 'writeLengths' },
    { op: 'delete', elements: ['S4'] },
  ];
  const STEERING_EDITS = [
    { op: 'setSegmentLength', segment: 'R1', lengthMm: 350 },
    split('R2', 50),
    { op: 'writeLengths' },
  ];

  it.each([
    ['BASE', carXml(), EDITS],
    ['LL', modularXml(STEERING), STEERING_EDITS],
  ])('every edit writes the same bytes and notices with %s chosen', (names, xml, edits) => {
    const [whole, chosen] = [view(xml), view(xml, names)];
    expect([chosen.workspace.history.isDirty, decode(save(chosen.workspace))]).toEqual([false, xml]);
    for (const command of edits) {
      // Fills the caches with the results for the chosen modules.
      const warm = () => [chosen.drawn(), wiresOf(chosen.file).map(routedLengthMm)];
      warm();
      const foretold = previewCommand(chosen.workspace, command, (notices) => [...notices]);
      warm();
      // A preview uses up ids.
      previewCommand(whole.workspace, command, () => 0);
      const { notices } = applyCommands(whole.workspace, [command]);
      expect([foretold, applyCommands(chosen.workspace, [command]).notices]).toEqual([notices, notices]);
      expect(decode(save(chosen.workspace))).toBe(decode(save(whole.workspace)));
    }
  });

  it('keeps the cached results of the two apart, also after a refusal', () => {
    const { workspace, at } = view(carXml(), 'BASE');
    const count = () => bundleOf(workspace, at('S2')).strands.length;
    expect([count(), inWholeHarness(count), count()]).toEqual([1, 3, 1]);
    expect(() => applyCommands(workspace, [split('S9', 1)])).toThrow();
    expect(count()).toBe(1);
  });

  it('keeps a splice’s body, a cut wire and a new branch with what they belong to', () => {
    const { workspace, file, drawn, pick } = view(carXml(), 'BASE,NAVI');
    applyCommands(workspace, [place(on('S5', 100), { name: 'SP2', cut: ['W4'] })]);
    const { body } = readSplice(
      file
        .all('PartUsage')
        .concat(file.all('PartOccurrence'))
        .find(({ name }) => name === 'SP2'),
    );
    expect([isPresent(body), drawn().includes('SP2')]).toEqual([true, true]);
    pick('BASE');
    expect(drawn()).toBe('S1 S2 S3 SP X1 X2');
  });
});

describe('joining and leaving modules', () => {
  it.each(['1.1.3', '2.2.0'])('changes the bill and the occurrence alike, in %s', (version) => {
    const { text, bytes } = edit(
      carXml({ version }),
      { op: 'joinModules', parts: ['C1', 'W5'], modules: ['BASE', 'N-HEAT'] },
      { op: 'leaveModules', parts: ['W5'], modules: ['HEAT'] },
    );
    for (const list of ['W1 W2 X1 X2 SP C1 W5', 'X3 C1'])
      for (const field of ['InBillOfMaterial', 'SubComponent']) expect(text).toContain(`<${field}>${list}<`);
    const { present, conflicts } = view(bytes, 'BASE');
    expect([present('C1 W5 S4 X3'), conflicts()]).toEqual([
      'C1 W5 S4',
      ['Wires that end in a part that is left out: W5.'],
    ]);
  });

  it('says what follows, and refuses what cannot be', () => {
    const command = (op, parts, module) => ({ op: `${op}Modules`, parts: parts.split(' '), modules: [module] });
    expect(edit(carXml(), command('join', 'W5', 'BASE')).notices.join()).toMatch(/"W5" ends in .*"X3"/);
    expect(edit(carXml(), command('leave', 'W5 X3', 'HEAT')).notices).toEqual([
      expect.stringMatching(/^Now in no module.*"W5", "X3"/),
    ]);
    expect(refusal(carXml({ version: '1.1.3' }), command('leave', 'W5 X3', 'HEAT'))).toMatch(/allows no empty module/);
    expect(refusal(carXml(), command('join', 'W5', 'GPS'))).toBe(
      'there is no module "GPS"; there are BASE, RADIO, NAVI, HEAT',
    );
    expect(refusal(carXml(), command('join', 'W9', 'BASE'))).toBe('there is no part or wire "W9"');
    expect(refusal(carXml(), command('join', 'NAVI', 'BASE'))).toBe('"NAVI" is a module itself');
  });
});

it(
  'the Beetle’s configuration has the wires that its KBL modules list, alone or in an assembly',
  needs(BEETLE_KBL),
  () => {
    const bytes = sharedFile(BEETLE_KBL);
    const kbl = decode(bytes);
    const ids = (text, field) => new RegExp(`<${field}>([^<]*)<`).exec(text)?.[1].trim().split(/\s+/) ?? [];
    const blocks = (name) => kbl.match(new RegExp(`<${name} .*?</${name}>`, 'gs'));
    const idOf = (block) => / id="([^"]+)"/.exec(block)[1];
    const configurations = blocks('Harness_configuration');
    const index = configurations.findIndex((each) => ids(each, 'Modules').length === 7);
    const modules = blocks('Module').filter((each) => ids(configurations[index], 'Modules').includes(idOf(each)));
    const listed = new Set(modules.flatMap((each) => ids(each, 'Controlled_components')));
    const cables = blocks('General_wire_occurrence').filter((each) =>
      [idOf(each), ...ids(each, 'Related_assembly')].some((id) => listed.has(id)),
    );

    const { file, conflicts } = view(bytes, `/OVMM (${index + 1})`, 'beetle.kbl');
    expect(
      new Set(
        wiresOf(file)
          .filter(isPresent)
          .map((wire) => wire.parent),
      ).size,
    ).toBe(cables.length);
    expect(conflicts()).toEqual([]);
  },
);
