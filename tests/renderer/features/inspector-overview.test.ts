import { describe, expect, test } from 'vitest';
import { itemView } from '../../../src/core/describe/item-views';
import { highlightOfAll } from '../../../src/core/drawing/highlight';
import { flatLayout } from '../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../src/core/drawing/scene';
import { placementsOf } from '../../../src/core/harness/parts/parts';
import { positionOf } from '../../../src/core/harness/topology/positions';
import { endsOf } from '../../../src/core/harness/topology/topology';
import { choose } from '../../../src/core/harness/variants/presence';
import { factsOf } from '../../../src/renderer/features/inspector/facts';
import { nameOf, summaryOf } from '../../../src/renderer/ui/element-labels';
import { encode, open } from '../../support/editing';
import { contactXml, TUTORIAL } from '../../support/fixtures/contact-fixture';
import { needs } from '../../support/fixtures/equipment';
import { fixedPartsXml } from '../../support/fixtures/fixed-part-fixture';
import { carXml } from '../../support/fixtures/module-fixture';
import { schemaErrors } from '../../support/libxml2';

const words = (pieces) => pieces.map((each) => (each?.file ? nameOf(each) : (each?.text ?? each))).join('');

/** What the inspector's overview says of an element, and what lights up for it. */
function overview(xml, id, ...chosen) {
  const workspace = open(xml);
  const [file] = workspace.files;
  choose(
    [file],
    chosen.map((each) => file.byId(each)),
  );
  const element = file.byId(id);
  const { facts, lists } = factsOf(workspace, element);
  const scene = sceneOf(workspace, file, flatLayout(file.all('TopologySpecification')[0], 'trueLength'));
  const { symbols, lines } = highlightOfAll(scene, [element]);
  return {
    type: summaryOf(workspace, element).type,
    facts: facts.filter(([, ...pieces]) => words(pieces)).map(([label, ...pieces]) => `${label}: ${words(pieces)}`),
    ...Object.fromEntries(lists.map(({ title, elements }) => [title, elements.map(nameOf)])),
    ...Object.fromEntries(
      itemView(workspace, element).map(({ title, lines }) => [
        title,
        lines.map(({ label, pieces }) => `${label}: ${words(pieces)}`),
      ]),
    ),
    offsets: (element.as('OccurrenceOrUsage') ? placementsOf(element) : [])
      .flatMap((placement) => placement.as('OnPointPlacement')?.children('Location').map(positionOf) ?? [])
      .filter(({ node }) => !node)
      .map(({ segment, offsetMm }) => `${offsetMm} from ${endsOf(segment)[0].name}`),
    lit: symbols.map((symbol) => symbol.element.name).sort(),
    litLines: lines.length,
  };
}

describe.each(['1.1.3', '2.2.0'])('fixed parts in VEC %s', (version) => {
  const xml = fixedPartsXml(version);

  test('the example is valid', needs('schemas'), () => {
    expect(schemaErrors(encode(xml), version)).toEqual([]);
  });

  test('3.9: a grommet is placed by its lead-through', () => {
    expect(overview(xml, 'G1')).toMatchObject({
      type: 'Grommet',
      facts: ['Part number: BELLOWS', 'Placed on: S1'],
      offsets: ['150 from A'],
      Mounting: ['Hole diameter: 40 mm', 'Lead-through: Main · at point Axis'],
      lit: ['G1'],
    });
  });

  test('3.10: a channel has outlets, and is a fixing too', () => {
    expect(overview(xml, 'K1')).toMatchObject({
      type: 'Channel',
      facts: ['Part number: DUCT', 'Placed on: S2, point In', 'Placed at: C, point Out'],
      offsets: ['100 from B'],
      Mounting: ['Nominal size: 5 mm', 'Outlet: Front · at point In', 'Outlet: Rear · at point Out'],
    });
  });

  test('3.11.1 and 3.11.2: a fixing lies where its placement point does', () => {
    expect(overview(xml, 'F1')).toMatchObject({
      type: 'Fixing',
      facts: ['Part number: CLIP', 'Placed on: S4'],
      offsets: ['80 from B'],
      Mounting: ['Nominal size: 6.5 mm'],
      lit: ['F1'],
    });
  });

  test('3.11.3: one tie is required and a second optional; each fitted part is named once', () => {
    expect(overview(xml, 'F1')['Accessory parts']).toEqual([
      'Required: TIE · Cable tie · fitted as F1-TIE',
      'Optional: TIE · Cable tie',
      'Fitted: F1-PAD · PAD',
    ]);
  });
});

test('lists hold what the chosen harness does', () => {
  expect(overview(carXml(), 'S2')['On it']).toEqual(['T1']);
  expect(overview(carXml(), 'S2', 'BASE-bill')['On it']).toEqual([]);
  expect(overview(carXml(), 'B', 'BASE-bill').Segments).toEqual(['S1', 'S2']);
});

test("a connector's wires are left to its cavity table", () => {
  expect(overview(carXml(), 'X1').Wires).toEqual([]);
});

test.each(['HEAT', 'HEAT-bill'])('the module %s lights its parts and wires', (id) => {
  // W5 runs from X1 over S1 and S4 to X3.
  expect(overview(carXml(), id)).toMatchObject({ type: 'Module', lit: ['X1', 'X3'], litLines: 2 });
});

test('what a connector holds lights that connector, and is not called unplaced', () => {
  const [modular, sealed] = [contactXml(TUTORIAL['3.5.2']), contactXml(TUTORIAL['5.1.1'])];
  expect(overview(modular, 'I1')).toMatchObject({ facts: ['Part number: 4712'], lit: expect.arrayContaining(['X1']) });
  expect(overview(modular, 'W1').lit).toContain('X1');
  expect(overview(sealed, 'C1')).toMatchObject({ facts: ['Part number: T1'], lit: ['X1'] });
  expect(overview(sealed, 'D1')).toMatchObject({ type: 'Seal', facts: ['Part number: SE', 'In: X1:1'], lit: ['X1'] });
  expect(overview(sealed, 'B2')).toMatchObject({ type: 'Plug', facts: ['Part number: PL', 'In: X1:2'], lit: ['X1'] });
});
