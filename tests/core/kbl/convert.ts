import { expect } from 'vitest';
import { importReport } from '../../../src/core/reports/import';
import { open, save } from '../../support/editing';
import { hasSchemas } from '../../support/fixtures/equipment';
import { kblContent, kblXml } from '../../support/fixtures/kbl-fixture';
import { schemaErrors } from '../../support/libxml2';
import { readWithLibxml } from '../../support/reference';

export const lost = (workspace) =>
  Object.fromEntries(
    importReport(workspace)
      .filter((row) => row.notCarried)
      .map((row) => [row.kind, row.notCarried]),
  );

export function convert(content = kblContent()) {
  const workspace = open(kblXml(content), 'a.kbl');
  const bytes = save(workspace);
  const vec = readWithLibxml(bytes);
  if (hasSchemas) expect(schemaErrors(bytes, '2.1.0')).toEqual([]);
  expect(vec.faults()).toEqual([]);
  const names = (item, field) => vec.refs(item, field).map((each) => each.name);
  const role = (name, type) =>
    vec
      .named('Component', name)
      .kids('Role')
      .find((each) => each.type === type);
  return { ...vec, workspace, bytes, names, role };
}

/** Converts the fixture after `change`, without the one element of it that is never carried. */
export function changed(change) {
  const content = kblContent();
  delete content.Harness.Schematic_connection;
  change(content, content.Harness);
  const result = convert(content);
  return { ...result, lost: lost(result.workspace), notes: result.workspace.imports[0].notes };
}

export const propertiesOf = (element) =>
  element.kids('CustomProperty').map((each) => `${each.text('PropertyType')}=${each.text('Value')}`);
