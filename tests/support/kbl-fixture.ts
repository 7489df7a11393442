// A small KBL 2.5 file of our own, with the classes that the Beetle files lack.
import { tag } from './fixture';

/** Fields in order. A list repeats the field, an object nests, `$` is an id and `$type` an xsi:type. */
function write(name, content, path) {
  if (content === undefined) return '';
  if (Array.isArray(content)) return content.map((each, i) => write(name, each, `${path}${i}`)).join('');
  if (typeof content !== 'object') return tag(name, content);
  const { $: id = path, $type, ...rest } = content;
  const inner = Object.entries(rest).map(([field, value]) => write(field, value, `${id}-${field}`));
  return `${tag(name, inner, `${$type ? ` xsi:type="kbl:${$type}"` : ''} id="${id}"`)}\n`;
}

export const amount = (Value_component, Unit_component = 'mm') => ({ Unit_component, Value_component });
const between = (Minimum, Maximum, Unit_component) => ({ Unit_component, Minimum, Maximum });
const part = ($, more = {}, $type?) => ({
  $,
  $type,
  Part_number: `P-${$}`,
  Company_name: 'ACME',
  Version: 1,
  Abbreviation: '/NULL',
  Description: `The ${$}`,
  ...more,
});
const titled = ($, more) => part($, { Car_classification_level_2: 'Coupé', Model_year: 2027, ...more });
export const slot = ($, count) => ({
  $,
  Id: 'A',
  Number_of_cavities: count,
  Cavities: Array.from({ length: count }, (_, i) => ({ $: `${$}-${i + 1}`, Cavity_number: i + 1 })),
});
export const slotUse = (owner, master, count, first = {}) => ({
  $: `${owner}-slot`,
  Part: master,
  Cavities: Array.from({ length: count }, (_, i) => ({
    $: `${owner}-${i + 1}`,
    ...(i === 0 ? first : {}),
    Part: `${master}-${i + 1}`,
  })),
});
export const contact = (cavity, Associated_parts?) => ({
  $: `cp-${cavity}`,
  Id: cavity,
  Associated_parts,
  Contacted_cavity: cavity,
});
export const instruction = (Instruction_type, Instruction_value, Classification?, External_reference?) => ({
  Instruction_type,
  Instruction_value,
  Classification,
  External_reference,
});
const length = (mm, Length_type = 'DMU') => ({ Length_type, Length_value: amount(mm) });
export const colours = (...values) => values.map(([Colour_type, Colour_value]) => ({ Colour_type, Colour_value }));
export const connection = (wire, from, to) => ({
  $: `c-${wire}`,
  Id: `C-${wire}`,
  Signal_name: 'GND',
  Wire: wire,
  Extremities: [from, to].map((cavity, i) => ({ Position_on_wire: i, Contact_point: `cp-${cavity}` })),
});
const area = ($, Start_location, End_location, Associated_protection, more = {}) => ({
  $,
  Start_location,
  ...more.start,
  End_location,
  Associated_protection,
  ...more.after,
});

/**
 *  X1 ─ A ──S1 400── B ──S2 1000 (from C to B)── C ──S3 300── D ─ BOX
 *                    │                           │
 *                  S4 50 ─ E ─ SP              S5 200 ─ F ─ ring terminal
 */
export function kblContent({ is3d = true, clamped = true } = {}) {
  const point = ($, x, y) => ({ $, Coordinates: is3d ? [x, y, 0] : [x, y] });
  const controlX = clamped ? [0, 100, 300, 400] : [-400, 0, 400, 800];
  const node = ($, Referenced_components?) => ({ $, Id: $, Cartesian_point: `p${$}`, Referenced_components });
  const segment = ($, Start_node, End_node, mm, more = {}) => ({
    $,
    Id: $,
    Virtual_length: amount(mm),
    Physical_length: more.physical,
    End_node,
    Start_node,
    ...more.rest,
  });
  return {
    Generating_system_name: 'Test',
    Accessory: part('cap', { Accessory_type: 'Cap' }),
    Approval: { Name: 'Quality', Date: '24.12.2026', Type_of_approval: 'Released', Is_applied_to: 'harness' },
    Assembly_part: part('kit', { Fixing_occurrence: { $: 'kit-clip', Id: 'K1', Part: 'clip' } }),
    Cartesian_point: [
      ...[
        ['A', 0, 0],
        ['B', 400, 0],
        ['C', 1400, 0],
        ['D', 1700, 0],
        ['E', 400, 50],
        ['F', 1400, 200],
      ].map(([name, x, y]) => point(`p${name}`, x, y)),
      ...controlX.map((x, i) => point(`q${i}`, x, 0)),
    ],
    Cavity_plug: part('plug', { Colour: 'ws' }),
    Cavity_seal: part('seal', { Wire_size: between(1.2, 1.9, 'mm') }),
    Co_pack_part: part('bag'),
    Component: part(
      'fuse',
      { Type: { Key: 'Mini', Reference_system: 'ISO 8820' }, Nominal_current: amount(10, 'ampere') },
      'Fuse',
    ),
    Component_box: part('box', {
      Component_box_connectors: { $: 'box-in', Id: 'IN', Integrated_slots: { $type: 'Slot', ...slot('box-slot', 2) } },
      Component_slots: {
        $: 'box-f1',
        Id: 'F1',
        Max_current: amount(20, 'ampere'),
        Component_cavities: { $: 'box-f1-a', Cavity_number: 'a' },
      },
      Connections: { Id: 'bar', Cavities: 'box-slot-1', Component_cavities: 'box-f1-a' },
    }),
    Connector_housing: [
      part('housing', {
        Mass_information: amount(4, 'gram'),
        Change: { Id: 'c1', Change_date: '03/04/26', Responsible_designer: 'Design', Designer_department: 'EE' },
        Housing_code: 'B',
        Slots: slot('h', 3),
      }),
      part('weld', { Housing_type: 'splice', Slots: slot('w', 1) }),
      part('ring', { $: 'lug', Slots: slot('l', 1) }),
    ],
    Creation: { Name: 'Design', Department: 'EE', Date: '2026-11-30', Is_applied_to: 'harness' },
    Default_dimension_specification: {
      Dimension_value_range: between(0, 50, 'cm'),
      Tolerance_type: 'SegmentLengths',
      Tolerance_indication: { Upper_limit: amount(10) },
    },
    Dimension_specification: {
      Id: 'D1',
      Dimension_value: amount(115, 'cm'),
      Segments: 'S1 S2',
      Origin: 'A',
      Target: 'fa1',
      Tolerance_indication: { Lower_limit: amount(-5), Upper_limit: amount(1, 'cm') },
    },
    External_reference: {
      $: 'drawing',
      Document_type: 'ComponentDrawing',
      Document_number: 'DR-1',
      Change_level: 'b',
      File_name: 'dr1.pdf',
      Data_format: 'application/pdf',
    },
    Fixing: part('clip'),
    General_terminal: [part('pin', { Cross_section_area: between(0.35, 1, 'mm2') }), part('ring')],
    General_wire: [
      part('flry', {
        Cross_section_area: amount(0.75, 'mm2'),
        Outside_diameter: amount(1.9),
        Cover_colour: colours(['stripe', 'ws'], ['base colour', 'br']),
      }),
      part('pair', {
        Core: ['gn', 'ge'].map((key) => ({
          $: `pair-${key}`,
          Id: key,
          Wire_type: 'twisted',
          Cross_section_area: amount(0.35, 'mm2'),
          Core_colour: colours(['base', key]),
        })),
        Cover_colour: colours(['base', '/NULL']),
      }),
    ],
    Harness: titled('harness', {
      Content: 'harness complete set',
      Schematic_connection: { Id: 'net', Cavities: 'X1-1 BOX-1' },
      Accessory_occurrence: { $: 'CAP', Id: 'CAP', Part: 'cap', Reference_element: 'X1' },
      Assembly_part_occurrence: { $: 'KIT', Id: 'KIT', Part: 'kit' },
      Cavity_plug_occurrence: { $: 'PLUG', Part: 'plug' },
      Cavity_seal_occurrence: { $: 'SEAL', Part: 'seal', Replacing: { Replaced: 'PLUG' } },
      Co_pack_occurrence: { $: 'BAG', Id: 'BAG', Part: 'bag' },
      Component_box_occurrence: {
        $: 'BOX',
        Id: 'BOX',
        Part: 'box',
        Component_box_connectors: {
          $: 'BOX-in',
          Part: 'box-in',
          Slots: { $type: 'Slot_occurrence', ...slotUse('BOX', 'box-slot', 2) },
        },
        Component_slots: { $: 'BOX-f1', Part: 'box-f1', Component_cavities: { $: 'BOX-f1-a', Part: 'box-f1-a' } },
        Contact_points: [contact('BOX-1'), contact('BOX-2')],
      },
      Component_occurrence: {
        $: 'FUSE',
        $type: 'Fuse_occurrence',
        Id: 'FUSE',
        Mounting: 'BOX-f1 BOX-f1-a',
        Part: 'fuse',
        Designed_operating_current: amount(7, 'ampere'),
      },
      Connection: [
        connection('W1', 'X1-1', 'SP-1'),
        connection('W2', 'SP-1', 'G1-1'),
        connection('W3', 'X1-2', 'BOX-1'),
        connection('W4', 'X1-3', 'BOX-2'),
      ],
      Connector_occurrence: [
        {
          $: 'X1',
          Id: 'X1',
          Placement: { U: is3d ? [0, 1, 0] : [0, 1], V: is3d ? [-1, 0, 0] : [-1, 0], Cartesian_point: 'pA' },
          Part: 'housing',
          Contact_points: [contact('X1-1', 'PIN SEAL'), contact('X1-2'), contact('X1-3')],
          Installation_information: [
            instruction('note', 'Tape &lt;back>'),
            instruction('see', 'page 2', 'external reference', 'drawing'),
            instruction('photo', 'x1.png', 'file'),
            instruction('line', '7', 'custom property'),
          ],
          Slots: slotUse('X1', 'h', 3, { Associated_plug: 'PLUG', Mated_cavities: 'X2-1' }),
        },
        { $: 'X2', Id: 'X2', Part: 'housing', Slots: slotUse('X2', 'h', 3, { Mated_cavities: 'X1-1' }) },
        {
          $: 'SP',
          Id: 'SP',
          Part: 'weld',
          Contact_points: contact('SP-1'),
          Installation_information: [instruction('splice_type', 'inline_splice'), instruction('seal_state', 'sealed')],
          Slots: slotUse('SP', 'w', 1),
        },
        {
          $: 'G1',
          Id: 'G1',
          Usage: 'ring terminal',
          Part: 'lug',
          Contact_points: contact('G1-1', 'RING'),
          Slots: slotUse('G1', 'l', 1),
        },
      ],
      Fixing_occurrence: [
        { $: 'F1', Id: 'F1', Part: 'clip' },
        {
          $: 'F2',
          $type: 'Specified_fixing_occurrence',
          Id: 'F2',
          Part: 'clip',
          Related_assembly: 'KIT',
          Related_occurrence: 'kit-clip',
        },
      ],
      General_wire_occurrence: [
        {
          $: 'W1',
          $type: 'Wire_occurrence',
          Part: 'flry',
          Length_information: [length(450), length(470, 'production')],
          Wire_number: 'W1',
        },
        { $: 'W2', $type: 'Wire_occurrence', Part: 'flry', Length_information: length(1250), Wire_number: 'W2' },
        {
          $: 'SL',
          $type: 'Special_wire_occurrence',
          Part: 'pair',
          Length_information: length(1700),
          Special_wire_id: 'SL',
          Core_occurrence: [
            ['W3', 'gn'],
            ['W4', 'ge'],
          ].map(([$, key]) => ({ $, Wire_number: $, Part: `pair-${key}`, Length_information: length(1700) })),
        },
      ],
      Special_terminal_occurrence: { $: 'RING', Id: 'RING', Part: 'ring' },
      Terminal_occurrence: { $: 'PIN', Part: 'pin' },
      Wire_protection_occurrence: [
        { $: 'T1', Id: 'T1', Winding_type: 'double overlap', Part: 'tape' },
        { $: 'T2', Id: 'T2', Part: 'tube' },
      ],
      Wiring_group: { Id: 'TW1', Type: 'Twisted', Assigned_wire: 'W1 W2' },
      Harness_configuration: titled('full', { Modules: 'base extra' }),
      Module: [
        ['base', 'X1 W1 W2 SP G1 RING c-W1'],
        ['extra', 'BOX SL'],
      ].map(([$, Controlled_components]) =>
        titled($, {
          Content: 'module',
          Of_family: 'family',
          Module_configuration: {
            Logistic_control_information: `+${$}`,
            Configuration_type: 'option code',
            Controlled_components,
          },
        }),
      ),
      Module_configuration: {
        Logistic_control_information: 'base extra',
        Configuration_type: 'module list',
        Controlled_components: 'T1',
      },
      Module_families: { $: 'family', Id: 'FAM' },
    }),
    Node: [node('A', 'X1'), node('B'), node('C'), node('D', 'BOX-in'), node('E', 'SP'), node('F', 'RING')],
    Routing: [
      ['W1', 'S1 S4'],
      ['W2', 'S4 S2 S5'],
      ['W3', 'S1 S2 S3'],
      ['W4', 'S1 S2 S3'],
    ].map(([wire, Segments]) => ({
      Mandatory_segments: wire === 'W3' ? 'S2' : undefined,
      Routed_wire: `c-${wire}`,
      Segments,
    })),
    Segment: [
      segment('S1', 'A', 'B', 400, {
        rest: {
          Center_curve: { Degree: 3, Control_points: 'q0 q1 q2 q3' },
          Protection_area: area('a1', 0.25, 1, 'T1'),
        },
      }),
      segment('S2', 'C', 'B', 900, {
        physical: amount(100, 'cm'),
        rest: {
          Fixing_assignment: [
            { $: 'fa1', Location: 0.25, Orientation: [0, 1], Fixing: 'F1' },
            { Location: 0.5, Absolute_location: amount(12, 'cm'), Orientation: [0, 1], Fixing: 'F2' },
          ],
          Protection_area: [
            area('a2', 0, 1, 'T1'),
            area('a4', 0.1, 0.2, 'T2', {
              start: { Absolute_start_location: amount(80) },
              after: { Is_on_top_of: 'a2' },
            }),
          ],
        },
      }),
      segment('S3', 'C', 'D', 300, {
        rest: {
          Fixing_assignment: { Location: 1, Orientation: [0, 1], Fixing: 'F2' },
          Protection_area: area('a3', 0.5, 0, 'T1'),
        },
      }),
      segment('S4', 'B', 'E', 50),
      segment('S5', 'C', 'F', 200),
    ],
    Unit: [
      { $: 'mm', Si_unit_name: 'metre', Si_prefix: 'milli' },
      { $: 'cm', Si_unit_name: 'metre', Si_prefix: 'centi' },
      { $: 'mm2', Si_unit_name: 'metre', Si_prefix: 'milli', Si_dimension: 'square' },
      { $: 'gram', Si_unit_name: 'gram' },
      { $: 'ampere', Si_unit_name: 'ampere' },
    ],
    Wire_protection: [part('tape', { Protection_type: 'Tape' }), part('tube', { Protection_type: 'Corrugated tube' })],
  };
}

export function kblXml(content = kblContent()) {
  const namespaces =
    'xmlns:kbl="http://www.prostep.org/Car_electric_container/KBL2.3/KBLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  const body = Object.entries(content).map(([name, value]) => write(name, value, name));
  return tag('kbl:KBL_container', body, ` ${namespaces} id="container" version_id="2.5 SR-1"`);
}
