import { expect, it } from 'vitest';
import { open } from '../../../src/library';
import { readDxf, readPdf, readSvg } from '../../support/drawings';
import { carXml } from '../../support/fixtures/module-fixture';
import { CROSSING, drawnXml } from '../../support/fixtures/sheet-fixture';

const bytesOf = (xml) => new TextEncoder().encode(xml);
const TEXTS_IN = {
  svg: (bytes) => readSvg(bytes).texts,
  dxf: (bytes) => readDxf(bytes).texts,
  pdf: async (bytes) => (await readPdf(bytes))[0].texts,
};

it.each(['svg', 'dxf', 'pdf'] as const)("carries a variant's bill and cut list in %s", async (format) => {
  const harness = await open(bytesOf(carXml()), { rules: { version: 1, connectorAddOnMm: 30, roundUpMm: 25 } });
  const { bytes, warnings } = await harness.draw({ format, modules: 'BASE', bom: true, cutList: true });
  const texts = await TEXTS_IN[format](bytes);
  expect(warnings).toEqual([]);
  expect(texts).toEqual(expect.arrayContaining(['Bill of materials', 'connector +30 mm, rounded up to 25 mm']));
  const cutList = texts.slice(texts.indexOf('Wire cut list'));
  expect([...new Set(cutList.filter((text) => /^W\d$/.test(text)))]).toEqual(['W1', 'W2']);
  // W1 is 1700 + 30 + 30 mm, and W2, which ends at a splice, 400 + 30 mm.
  expect(cutList).toEqual(expect.arrayContaining(['1775.0', '450.0']));
});

it('carries only the tables that are asked for, and spells out an unknown length', async () => {
  const texts = readSvg((await (await open(bytesOf(carXml()))).draw({ cutList: true })).bytes).texts;
  expect(texts).not.toContain('Bill of materials');
  expect(texts.filter((text) => text === 'unknown')).toHaveLength(5);
});

it('gives the full name of a numbered segment in a warning, but only the number on the sheet', async () => {
  const name = 'Cockpit/Flexible Curve.1';
  const harness = await open(bytesOf(drawnXml(CROSSING).replace('<Identification>S3<', `<Identification>${name}<`)));
  const { bytes, warnings } = await harness.draw({ layout: 'drawing' });
  expect(warnings).toEqual([`Crossing without a joint: #S1 (${name}) with S4.`]);
  expect(readSvg(bytes).texts).toContain('Crossing without a joint: #S1 with S4.');
});
