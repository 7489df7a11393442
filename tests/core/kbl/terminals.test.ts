import { describe, expect, test } from 'vitest';
import { spliceReport } from '../../../src/core/reports/splices';
import { edit, on, place } from '../../support/editing';
import { contact, instruction, slot, slotUse } from '../../support/fixtures/kbl-fixture';
import { changed, propertiesOf } from './convert';

/** W1 ends in the first cavity, and W2 in the second. */
function withTwoCavities(content, harness, first?) {
  const splice = harness.Connector_occurrence[2];
  content.Connector_housing[1].Slots = slot('w', 2);
  Object.assign(splice, { Contact_points: [contact('SP-1'), contact('SP-2')], Slots: slotUse('SP', 'w', 2, first) });
  harness.Connection[1].Extremities[0].Contact_point = 'cp-SP-2';
  return splice;
}

describe('a KBL splice', () => {
  test('that is inline has its two cavities as its sides, and can be moved', () => {
    const { workspace, lost, bytes } = changed(withTwoCavities);
    const sides = [
      { name: 'Left', wires: ['W1'] },
      { name: 'Right', wires: ['W2'] },
    ];
    expect(spliceReport(workspace)[0].receptions).toMatchObject(sides);
    expect(lost).toEqual({});
    const { receptions } = edit(bytes, place(on('S2', 100))).splices[0];
    expect(receptions.map(({ wires }) => wires).sort()).toEqual([['W1'], ['W2']]);
  });

  test('of no kind keeps the cavity of each contact point', () => {
    const { named } = changed((content, harness) => delete withTwoCavities(content, harness).Installation_information);
    expect(propertiesOf(named('ContactPoint', 'SP-2'))).toEqual(['Contacted_cavity=2']);
  });

  test('carries or counts what its part and its cavities say', () => {
    const { role, ref, lost } = changed((content, harness) => {
      const first = { Processing_information: instruction('strip', '12'), Associated_plug: 'PLUG' };
      withTwoCavities(content, harness, first).Usage = 'splice';
      Object.assign(content.Connector_housing[1], { Housing_type: 'US weld', Housing_code: 'Z' });
    });
    const splice = role('SP', 'SpliceTerminalRole');
    const part = ref(splice, 'TerminalSpecification');
    expect([propertiesOf(splice), part.text('SpecialPartType'), propertiesOf(part), lost]).toEqual([
      ['Cavity 1: strip=12'],
      'US weld',
      ['Housing_code=Z'],
      { 'Cavities.Associated_plug': 1 },
    ]);
  });

  test.each(['CRIMP', 'CRIMP SP'])('is placed through its terminal (%s)', (placed) => {
    const { named, placeOf } = changed((content, harness) => {
      harness.Special_terminal_occurrence = [
        harness.Special_terminal_occurrence,
        { $: 'CRIMP', Id: 'CRIMP', Part: 'pin' },
      ];
      harness.Connector_occurrence[2].Contact_points = contact('SP-1', 'CRIMP');
      content.Node[4].Referenced_components = placed;
    });
    expect(named('OnPointPlacement', 'SP').kids('Location').map(placeOf)).toEqual(['E']);
  });
});

describe('a KBL ring terminal', () => {
  test('says that the other part number of its connector is not carried', () => {
    const { lost, notes } = changed((content) => (content.Connector_housing[2].Part_number = 'H-77'));
    expect([lost, notes]).toEqual([{ 'Connector_occurrence.Part': 1 }, [expect.stringContaining('"H-77"')]]);
  });

  test('keeps the processing information of its cavity', () => {
    const { named, lost } = changed((_, harness) => {
      harness.Connector_occurrence[3].Slots.Cavities[0].Processing_information = instruction('torque', '9');
    });
    expect([propertiesOf(named('Component', 'RING')), lost]).toEqual([['torque=9'], {}]);
  });

  test('with no special terminal stays a connector, with a note', () => {
    const { role, notes } = changed((_, harness) => (harness.Connector_occurrence[3].Contact_points = contact('G1-1')));
    expect([propertiesOf(role('G1', 'ConnectorHousingRole')), notes]).toEqual([
      ['Usage=ring terminal'],
      [expect.stringMatching(/stays a connector: "G1"/)],
    ]);
  });
});
