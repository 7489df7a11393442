import { describe, expect, test } from 'vitest';
import { instruction } from '../../support/fixtures/kbl-fixture';
import { changed } from './convert';

const withList = (text) => changed((_, harness) => (harness.Module_configuration.Logistic_control_information = text));

describe('the account of a KBL file', () => {
  test.each(['base,extra', 'P-base; P-extra'])('has the module list "%s" as a list', (text) => {
    const { all, refs, lost } = withList(text);
    const modules = refs(all('ModuleListConfiguration')[0], 'ModuleInList').map((role) => role.parent.name);
    expect([modules, lost]).toEqual([['P-base', 'P-extra'], {}]);
  });

  test('tells of module lists that cannot be read', () => {
    expect(withList('base X1').lost).toEqual({ 'Module_configuration.Logistic_control_information': 1 });
    expect(withList('').lost).toEqual({ Module_configuration: 1 });
    expect(withList('+A').notes).toEqual([expect.stringMatching(/logistic expression/)]);
  });

  test('counts references to the wrong class', () => {
    const { lost } = changed((content, harness) => {
      const [master, used] = [content.Component_box, harness.Component_box_occurrence].map(
        (box) => box.Component_box_connectors,
      );
      master.Integrated_slots = [
        master.Integrated_slots,
        { $: 'bay', $type: 'Modular_slot', Id: 'M', Allowed_inserts: 'box' },
      ];
      used.Slots = [used.Slots, { $type: 'Modular_slot_occurrence', Part: 'bay', Used_insets: 'X2' }];
      harness.Wiring_group.Assigned_wire += ' X1';
    });
    expect(lost).toEqual({ 'Slots.Used_insets': 1, 'Wiring_group.Assigned_wire': 1 });
  });

  test('counts what a custom property cannot say of an instruction', () => {
    const { lost } = changed(
      (content) =>
        (content.Node[0].Processing_information = instruction('see', 'p. 2', 'external reference', 'drawing')),
    );
    expect(lost).toEqual({
      'Processing_information.Classification': 1,
      'Processing_information.External_reference': 1,
    });
  });
});
