import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { check, repairAll } from '../../src/core/checks';
import { applyCommands } from '../../src/core/commands';
import { resolveOptions } from '../../src/core/commands/variants/resolve-modules';
import { compare } from '../../src/core/compare';
import { sentenceOf } from '../../src/core/compare/change';
import { dimensionLines } from '../../src/core/drawing/dimension-lines';
import { placeLabels } from '../../src/core/drawing/labels';
import { fileLayout, hasFileLayout } from '../../src/core/drawing/layout/file-layout';
import { flatLayout } from '../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../src/core/drawing/scene';
import { drawableTopologies, drawFormboard } from '../../src/core/formboard';
import { writeDxf } from '../../src/core/formboard/export/dxf';
import { writeSvg } from '../../src/core/formboard/export/svg';
import { conflictsIn } from '../../src/core/harness/variants/choice-conflicts';
import { choose } from '../../src/core/harness/variants/presence';
import { previewOf } from '../../src/core/preview/model';
import { HARNESS_REPORTS } from '../../src/core/reports';
import { cellText } from '../../src/core/reports/columns';
import { infoOf } from '../../src/core/reports/info';
import { readBytes, unzip } from '../support/archives';
import { decode, encode, open } from '../support/editing';
import { contactXml, TUTORIAL } from '../support/fixtures/contact-fixture';
import { SAMPLE } from '../support/fixtures/equipment';
import { element, fields, tag } from '../support/fixtures/fixture';
import { kblXml } from '../support/fixtures/kbl-fixture';
import { CAR, carXml, composite, structure } from '../support/fixtures/module-fixture';
import { block3d, quarterCircle } from '../support/fixtures/space-fixture';
import { cat7Xml } from '../support/fixtures/wire-fixture';
import { cases, unlessRefused } from '../support/fuzzing';
import { spoiler } from '../support/nonsense';
import { straightXml } from '../support/preview';

/** Not a measure of speed: it only ends a step that would never end. */
const HANG_MS = 30_000;
const VIEW = { zoom: 1, size: 1.35, pan: [0, 0], width: 1000, height: 800 };

function drawn(workspace, layout) {
  const { file } = drawableTopologies(workspace)[0];
  dimensionLines(file, layout);
  return placeLabels(sceneOf(workspace, file, layout), VIEW, (text) => 6 * text.length).map(({ text }) => text);
}

const onTopology = (work) => (workspace) =>
  drawableTopologies(workspace)
    .slice(0, 1)
    .map((each) => work(workspace, each));
const reported = (report) => (workspace) => (
  report.json(workspace),
  report.lines(workspace).map((line) => report.columns.map((column) => cellText(column, line)))
);

/** Each gives the words that a user would read. Those that edit come last. */
const STEPS = {
  info: (workspace) => Object.values(infoOf(workspace)),
  check: (workspace) =>
    check(workspace, {
      clipSpacingMm: 300,
      spliceClearanceMm: 50,
      maxWiresPerSide: 1,
      maxSideRatio: 1,
      maxWireRatio: 1,
      minWireLengthMm: 500,
    }).map(({ message }) => message),
  ...Object.fromEntries(Object.entries(HARNESS_REPORTS).map(([name, report]) => [name, reported(report)])),
  trueLength: onTopology((workspace, topology) => drawn(workspace, flatLayout(topology, 'trueLength'))),
  schematic: onTopology((workspace, topology) => drawn(workspace, flatLayout(topology, 'schematic'))),
  fileLayout: onTopology((workspace, topology) => hasFileLayout(topology) && drawn(workspace, fileLayout(topology))),
  space: onTopology((workspace, topology) => previewOf(workspace, topology).pieces.length),
  formboard: onTopology((workspace, topology) => {
    const sheet = drawFormboard(workspace, topology, {});
    return [sheet.warnings, decode(writeDxf(sheet).bytes), decode(writeSvg(sheet).bytes)];
  }),
  formboardAsDrawn: onTopology((workspace, topology) => {
    const drawing = hasFileLayout(topology) ? fileLayout(topology) : flatLayout(topology, 'schematic');
    const sheet = drawFormboard(workspace, topology, { drawing });
    return [sheet.warnings, decode(writeSvg(sheet).bytes)];
  }),
  compare: (workspace, sound) =>
    [compare(sound, workspace), compare(workspace, sound)].map(({ changes }) => changes.map(sentenceOf)),
  optimiser: (workspace) => applyCommands(workspace, [{ op: 'optimiseSplices' }]).notices,
  repairs: (workspace) => repairAll({ workspace, limits: {} }).notices,
  modules(workspace) {
    choose(workspace.files, resolveOptions(workspace, 'COMFORT'));
    return [
      workspace.files.flatMap(conflictsIn).map(({ message }) => message),
      reported(HARNESS_REPORTS.bom)(workspace),
    ];
  },
};

function faultsIn(bytes, sound) {
  const faults = [];
  const attempt = (name, step) => {
    try {
      return runInNewContext('work()', { work: () => unlessRefused(step) }, { timeout: HANG_MS });
    } catch (error) {
      faults.push(`${name}: ${error.message} ${error.stack.match(/at .*/g)?.slice(0, 3).join(' ')}`);
    }
  };
  const workspace = attempt('open', () => open(bytes));
  for (const [name, step] of workspace ? Object.entries(STEPS) : []) {
    const words = String(attempt(name, () => step(workspace, sound)) ?? '');
    const at = words.search(/NaN|Infinity|undefined/);
    if (at >= 0) faults.push(`${name} says ${JSON.stringify(words.slice(Math.max(0, at - 60), at + 30))}`);
  }
  return faults;
}

const withUnits = (xml, ...units) => xml.replace('<Unit ', `${units.join('')}$&`);
const product = (id, Factors) => element('Unit', id, fields({ Factors }), 'CompositeUnit');
const onTop = (xml, name, below) =>
  xml.replace(`<PlacedElement>${name}-placeable<`, `${tag('IsOnTopOf', `${below}-placement`)}$&`);
const curved = {
  segments: { S1: ['A', 'B', 157] },
  connectors: { X1: 'A' },
  wires: {},
  fixings: { F1: ['S1', 50] },
  protections: {},
};
const insert = [
  structure('INSERT', 'Assembly', 'X2 inner'),
  element('Specification', 'inserts', composite('inner', 'INSERT', 'X2'), 'CompositionSpecification'),
];

const FILES = {
  modules: [carXml({ specifications: [...CAR.specifications, insert] }), 4],
  layers: [onTop(straightXml(), 'T2', 'T1'), 4],
  curves: [straightXml({ ...curved, specifications: block3d(quarterCircle(100)) }), 4],
  cable: [cat7Xml('2.1.0'), 4],
  'cable in 1.1.3': [cat7Xml('1.1.3'), 3],
  inserts: [contactXml(TUTORIAL['3.5.2']), 3],
  KBL: [kblXml(), 2],
  sample: [decode(unzip(readBytes(SAMPLE))['door-front-left.vec']), 1],
};

test.each(Object.keys(FILES))('nonsense in the %s file gives findings or a refusal', (name) => {
  const [xml, count] = FILES[name];
  const [spoil, sound] = [spoiler(encode(xml)), open(xml)];
  for (const random of cases(count)) {
    const { bytes, what } = spoil(random);
    expect.soft(faultsIn(bytes, sound), `${random.label}: ${what}`).toEqual([]);
  }
});

test.each([
  ['a module that holds itself', carXml({ modules: { ...CAR.modules, BASE: 'W1 BASE NAVI', NAVI: 'W4 BASE' } })],
  [
    'an insert that holds its holder',
    contactXml({ connectors: { X1: { at: 'A', part: 4711, inserts: ['I1'] }, I1: { part: 4711, inserts: ['X1'] } } }),
  ],
  [
    'a control point that refers to its curve',
    FILES.curves[0].replaceAll('<CartesianPoint3D>', '$&block-S1-curve0 block-S1-curve0-0 block-S1-curve0-1 '),
  ],
])('%s is no trap', (_, xml) => {
  expect(faultsIn(encode(xml), open(carXml()))).toEqual([]);
});

test.each([
  [
    'a layer of a wire that holds itself',
    cat7Xml('2.1.0').replace(/(?<=id="([^"]+)">(?:(?!<\/Specification>).)*<SubWireElementSpecification>)/g, '$1 '),
    'wire-cycle',
  ],
  ['tapes on top of each other', onTop(onTop(straightXml(), 'T2', 'T1'), 'T1', 'T2'), 'layer-cycle'],
  [
    'a unit that is made of itself',
    withUnits(straightXml().replaceAll('>len<', '>loop<'), product('loop', 'loop '.repeat(200))),
    'not-a-length',
  ],
  ['a length beyond all measure', straightXml().replace('Component>400<', 'Component>1e308<'), 'not-a-number'],
  ['an infinite length', straightXml().replace('Component>400<', 'Component>1e999<'), 'not-a-number'],
  ['a length of zero', straightXml().replace('Component>400<', 'Component>0<'), 'length-not-positive'],
  ['a negative length', straightXml().replace('Component>400<', 'Component>-400<'), 'length-not-positive'],
])('%s is a finding', (_, xml, rule) => {
  expect(faultsIn(encode(xml), open(straightXml()))).toEqual([]);
  expect(check(open(xml)).map((finding) => finding.rule.name)).toContain(rule);
});
