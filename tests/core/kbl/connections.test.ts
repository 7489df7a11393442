import { describe, expect, test } from 'vitest';
import { connection, instruction } from '../../support/fixtures/kbl-fixture';
import { changed, propertiesOf } from './convert';

/** W1 goes from X1 to the splice at 0.4 of its length, and on to the box. */
const tapped = (first, second) =>
  changed((content, harness) => {
    const onward = { ...connection('W1', 'SP-1', 'BOX-1'), $: 'c-onward' };
    harness.Connection[0].Extremities[1].Position_on_wire = onward.Extremities[0].Position_on_wire = 0.4;
    harness.Connection.push(onward);
    content.Routing[0].Segments = first;
    content.Routing.unshift({ Routed_wire: 'c-onward', Segments: second });
  });

describe('the connections of a KBL wire', () => {
  test.each([
    ['S1 S4', 'S4 S2 S3'],
    ['S4 S1', 'S3 S2 S4'],
  ])('give one routing for the stretches %s and %s', (first, second) => {
    const { routes, named, lost, notes } = tapped(first, second);
    const ends = named('WireElementReference', 'W1')
      .kids('WireEnd')
      .map((end) => Number(end.text('PositionOnWire')));
    expect([routes('W1'), ends, lost, notes]).toEqual([['S1 S4 S4 S2 S3'], [0, 0.4, 1], {}, []]);
  });

  test('keep stretches that do not meet apart, with a note', () => {
    const { routes, notes } = tapped('S1 S4', 'S3');
    expect([routes('W1').sort(), notes]).toEqual([['S1 S4', 'S3'], [expect.stringMatching(/do not join up.*"W1"/)]]);
  });

  test('that are variants keep their routings, and their further signals as properties', () => {
    const { routes, named, ref, notes } = changed((content, harness) => {
      harness.Connection.push({ ...connection('W1', 'X1-1', 'BOX-1'), $: 'c-other', Signal_name: 'KL15' });
      content.Routing.push({ Routed_wire: 'c-other', Segments: 'S1 S2 S3' });
    });
    const wire = named('WireElementReference', 'W1');
    expect([routes('W1'), wire.kids('WireEnd').length, ref(wire, 'Signal').name]).toEqual([
      ['S1 S4', 'S1 S2 S3'],
      2,
      'GND',
    ]);
    expect(propertiesOf(wire)).toContain('Signal_name=KL15');
    expect(notes).toEqual([expect.stringMatching(/one signal.*"W1"/)]);
  });

  test('have an end for each extremity, even at one position', () => {
    const { named, ref, notes } = changed((_, harness) => (harness.Connection[0].Extremities[1].Position_on_wire = 0));
    const ends = named('WireElementReference', 'W1').kids('WireEnd');
    expect(ends.length).toBe(2);
    expect(ref(named('ContactPoint', 'X1-1').kid('WireMounting'), 'ReferencedWireEnd')).toBe(ends[0]);
    expect(notes).toEqual([expect.stringMatching(/same position.*"W1"/)]);
  });

  test('keep a voltage with no signal name', () => {
    const { named, lost } = changed((_, harness) =>
      Object.assign(harness.Connection[0], { Signal_name: undefined, Nominal_voltage: 48 }),
    );
    expect([propertiesOf(named('WireElementReference', 'W1')), lost]).toEqual([
      ['Connection=C-W1', 'Nominal_voltage=48'],
      {},
    ]);
  });

  test("give their file instructions to the wire's occurrence", () => {
    const { named, lost } = changed(
      (_, harness) => (harness.Connection[2].Installation_information = instruction('photo', 'x.png', 'file')),
    );
    const photo = named('Component', 'SL').kid('InstallationInstruction');
    expect([photo.type, photo.text('FileName'), propertiesOf(photo), lost]).toEqual([
      'FileBasedInstruction',
      'x.png',
      ['Instruction_type=photo', 'Wire_number=W3'],
      {},
    ]);
  });
});
