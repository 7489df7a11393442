// CI always has libxmljs2, so only this test runs the stand-in there.
import { describe, expect, test } from 'vitest';
import { encode } from './editing';
import { needs } from './fixtures/equipment';
import { BASIC, harnessXml } from './fixtures/fixture';
import { BUILDS } from './libxml2';

describe('libxml2-wasm can stand in for libxmljs2', needs('libxmljs2'), () => {
  test('it reads the same elements', () => {
    const outline = (node) => [
      node.name(),
      ['id', 'type'].map((name) => node.attr(name)?.value()),
      node.get('Identification')?.text(),
      node.find('*').map((child) => child.parent().name()),
      node.childNodes().flatMap((child) => (child.type() === 'element' ? [outline(child)] : [])),
    ];
    const read = (build) => outline(build.parse(encode(harnessXml(BASIC))).root());
    expect(read(BUILDS.wasm)).toEqual(read(BUILDS.native));
  });

  test.each(Object.keys(BUILDS))('the %s build accepts a valid file and rejects an invalid one', (name) => {
    const xsd = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="integer"/></schema>';
    const errorsOf = BUILDS[name].validatorOf(encode(xsd));
    expect(['<a>1</a>', '<a>x</a>'].map(encode).map(errorsOf)).toEqual([[], [expect.stringContaining("'x'")]]);
  });
});
