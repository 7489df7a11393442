import { describe, expect, it } from 'vitest';
import { check } from '../../../../src/core/checks';
import { applyCommands } from '../../../../src/core/commands';
import { bundleOf } from '../../../../src/core/harness/bundles/bundles';
import { bundleRows } from '../../../../src/core/reports/bundles';
import { caseText } from '../../../support/cases';
import { open, split } from '../../../support/editing';

const XML = caseText('bundle-in-bundle/mapped.vec');
const counts = (workspace) => bundleRows(workspace).map(({ wires }) => wires);
const mapping = (inner, outer) =>
  `<SegmentMapping id="${inner}-${outer}"><InnerSegment>${inner}</InnerSegment><MappedPosition id="${inner}-${outer}-path"><Segment>${outer}</Segment></MappedPosition></SegmentMapping>`;

describe('a segment that is mapped into another', () => {
  it('adds its wires to that bundle, and overfills its tube', () => {
    const workspace = open(XML);
    // Side by side, 6 + 1.6 mm, in a tube of 4 mm.
    expect(bundleRows(workspace)[0]).toMatchObject({ segment: 'S1', wires: 2, packedMm: expect.closeTo(7.6) });
    expect(check(workspace).some(({ message }) => /"T1".*7\.6 mm/.test(message))).toBe(true);
    applyCommands(workspace, [split('S1', 400), split('SI', 700)]);
    expect(counts(workspace).sort()).toEqual([1, 1, 2, 2]);
  });

  it('counts only between its nodes', () => {
    const location = `<MappedPosition xsi:type="vec:SegmentLocation" id="i53"><Offset id="o"><UnitComponent>mm</UnitComponent><ValueComponent>600</ValueComponent></Offset><Anchor>FromStartNode</Anchor><ReferencedSegment>S1</ReferencedSegment></MappedPosition>`;
    const workspace = open(XML.replace(/<MappedPosition [^>]*id="i53">.*?<\/MappedPosition>/s, location));
    const bundle = bundleOf(workspace, workspace.mainFile.byId('S1'));
    expect(bundle).toMatchObject({ fromMm: 600, toMm: 1000, diameters: [1.6, 6] });
  });

  it('counts through several levels, and once in a cycle', () => {
    const middle = '<TopologySegment id="SM"><EndNode>I2</EndNode><StartNode>I1</StartNode></TopologySegment>';
    const nested = (...mappings) =>
      open(
        XML.replace('<TopologySegment id="SI">', `${middle}$&`).replace(
          /<NodeMapping .*<\/SegmentMapping>/s,
          mappings.join(''),
        ),
      );
    const levels = [mapping('SI', 'SM'), mapping('SM', 'S1')];
    expect(counts(nested(...levels))).toEqual([2, 1, 1]);
    expect(counts(nested(...levels, mapping('S1', 'SI')))).toEqual([2, 2, 2]);
  });
});
