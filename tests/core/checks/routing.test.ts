import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { repairAll } from '../../../src/core/checks';
import { ENGINEERING_RULES } from '../../../src/core/checks/engineering';
import { coveredMm } from '../../../src/core/harness/placements/on-way-placements';
import { open, same, save } from '../../support/editing';
import { engineeringErrors, engineeringFindings, found, repaired, repairsOf } from '../../support/findings';
import { BEETLE_VEC, hasSchemas, needs, SAMPLE, sharedFile } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { addedErrors, schemaErrors } from '../../support/libxml2';

const one = (pattern) => [expect.stringMatching(pattern)];
const wired = (wire, more = {}) => ({
  ...BASIC,
  wires: { W1: { from: 'X1', to: 'X2', path: 'S1 S2 S3', ...wire } },
  ...more,
});
const LOOP = { segments: { ...BASIC.segments, S6: ['B', 'C', 600] } };

describe('a routing', () => {
  it('is put in order, doubling back included', () => {
    expect(found('routing-order', wired({ path: 'S1 S3 S2' }))).toEqual(one(/^error: .*"W1".*"S3" after "S1"/));
    expect(repairsOf('routing-order', wired({ path: 'S4 S1 S3 S4 S2' }))).toMatchObject([
      { segments: ['S1', 'S4', 'S4', 'S2', 'S3'] },
    ]);
    for (const path of ['S3 S2 S1', 'S1 S4 S4 S2 S3', 'S1 S3', 'S1 S4 S2 S3'])
      expect(found('routing-order', wired({ path }))).toEqual([]);
  });

  it('has its gap closed where there is one path', () => {
    expect(found('routing-gap', wired({ path: 'S1 S3' }))).toEqual(one(/^error: .*"S1" and "S3".*Add "S2"/));
    expect(found('routing-gap', wired({ path: 'S1 S3', special: true }))).toEqual(one(/^warning: .*Route it again/));
    expect(repairsOf('routing-gap', wired({ path: 'S1 S3' }, LOOP))).toEqual([]);
    expect(repairsOf('routing-gap', wired({ path: 'S1 S4 S3' }))).toEqual([]);
    expect(found('routing-gap', wired({ path: 'S1 S3 S2' }))).toEqual([]);
  });

  it('ends at the parts of its wire', () => {
    expect(found('routing-end', wired({ path: 'S1 S2 S5' }))).toEqual(
      one(/^error: .*ends at node "F" \("X4"\).*"X2", which is at node "D"/),
    );
    expect(found('routing-end', wired({ path: 'S3 S2 S1' }, { connectors: { X1: 'A', X2: ['S3', 20] } }))).toEqual([]);
  });

  it('agrees with the other wires of a connector that is not placed', () => {
    const loose = (path) => ({
      ...BASIC,
      connectors: { X1: null },
      wires: { W1: { from: 'X1', path: 'S1 S4' }, W2: { from: 'X1', path: 'S1 S2' }, W3: { from: 'X1', path } },
    });
    expect(found('routings-end-apart', loose('S2 S3'))).toEqual(one(/"X1".*"W3".*node "A"/));
    expect(found('routings-end-apart', loose('S3 S2 S1'))).toEqual([]);
  });

  it('passes its mandatory segments', () => {
    expect(found('mandatory-segment', wired({ mandatory: 'S2 S4' }))).toEqual(one(/^error: .*must pass "S4",/));
    expect(found('mandatory-segment', wired({ mandatory: 'S4', path: 'S1 S4 S4 S2 S3' }))).toEqual([]);
  });

  it('may be missing, as may a contact', () => {
    expect(found('free-wire-end', BASIC)).toEqual([...one(/^info: One end of wire "W3"/), ...one(/"W4"/)]);
    expect(found('unrouted-wire', wired({ path: [] }))).toEqual(one(/^info: Wire "W1" is not routed/));
    expect(found('unrouted-wire', wired({ path: '' }))).toEqual(one(/empty routing/));
    expect(found('unrouted-wire', wired({ to: 'X1', path: '' }))).toEqual([]);
  });
});

describe('a stated length', () => {
  it('is that of the route, but for rounding', () => {
    expect(found('stale-wire-length', wired({ dmu: 1690 }))).toEqual(one(/1690 mm, but its route is 1700 mm/));
    expect(found('stale-wire-length', wired({ dmu: 1700.4 }))).toEqual([]);
    expect(found('short-wire', wired({ production: 1690 }))).toEqual(one(/Production length of 1690 mm.* 1700 mm/));
    expect(found('short-wire', wired({ production: 1750 }))).toEqual([]);
    expect(found('length-not-positive', wired({ dmu: 0 }))).toEqual(one(/DMU length of wire "W1"/));
    expect(found('length-not-positive', wired({ to: 'X1', path: '', dmu: 0 }))).toEqual([]);
  });

  it('is recalculated on its own, and never from a wrong route', () => {
    const { ids, amount } = repaired('stale-wire-length', wired({ dmu: 1690, production: 1800 }));
    expect(['W1-DMU-value', 'W1-Production-value'].map((id) => amount(ids.get(id)))).toEqual([1700, 1800]);
    expect(repairsOf('stale-wire-length', wired({ dmu: 1700, path: 'S1 S2 S5' }))).toEqual([]);
    expect(repairsOf('stale-wire-length', wired({ dmu: 2100, mandatory: 'S4' }))).toEqual([]);
  });

  it('follows a path that the same run has mended', () => {
    const workspace = open(harnessXml(wired({ path: 'S3 S1', dmu: 700 })));
    repairAll({ workspace, limits: {} }, ENGINEERING_RULES);
    expect(same(save(workspace), save(open(harnessXml(wired({ dmu: 1700 })))))).toBe(true);
  });
});

describe('real files', () => {
  it('the sample is at most unfinished', () => {
    const findings = engineeringFindings(open(new Uint8Array(readFileSync(SAMPLE)), 'sample.vecpackage.zip'));
    expect(findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });

  it('the routing examples have no errors', needs('data/vec/routing-examples.vec'), () => {
    expect(engineeringErrors(open(sharedFile('data/vec/routing-examples.vec')))).toEqual([]);
  });

  it("the Beetle's 212 locations go onto their nodes, and all covers what it did", needs(BEETLE_VEC), () => {
    const original = sharedFile(BEETLE_VEC);
    const workspace = open(original);
    const covers = () => workspace.files[0].all('OnWayPlacement').map(coveredMm);
    const before = covers();
    const { repaired: counts } = repairAll({ workspace, limits: {} }, ENGINEERING_RULES);
    expect([...counts].map(([rule, count]) => [rule.name, count])).toEqual([['location-on-end', 212]]);
    expect(covers()).toEqual(before.map((mm) => expect.closeTo(mm, 5)));
    expect(engineeringErrors(workspace)).toEqual([]);
    if (hasSchemas)
      expect(addedErrors(schemaErrors(original, '2.1.0'), schemaErrors(save(workspace), '2.1.0'))).toEqual([]);
    workspace.history.undo();
    expect(same(save(workspace), original)).toBe(true);
  });
});
