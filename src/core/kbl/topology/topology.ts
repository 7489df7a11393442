import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { idOf, refTo, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { aliasesOf, capitalised, measure, propertiesOf, property } from '../values';
import { physicalLengthOf } from './curves';

function nodeOf(c: Conversion, node: Kbl): Draft<V.TopologyNode> {
  node.markAsText('Folding_direction');
  const CustomProperty = [
    ...propertiesOf(node, 'Bend_radius'),
    ...property('Folding_direction', node.ref('Folding_direction')?.peek('Id')),
  ];
  return draft(
    'TopologyNode',
    { Identification: node.text('Id'), AliasId: aliasesOf(c, node), CustomProperty },
    c.carry('TopologyNode', node),
  );
}

function segmentOf(c: Conversion, segment: Kbl): Draft<V.TopologySegment> {
  const length = (value: Kbl | undefined, Classification: string): Draft<V.SegmentLength> =>
    draft('SegmentLength', { Length: measure(value), Classification });
  const form = segment.text('Form');
  const values = {
    Identification: segment.text('Id'),
    AliasId: aliasesOf(c, segment),
    Form: form === 'noncircular' ? 'NonCircular' : capitalised(form),
    StartNode: refTo('TopologyNode', segment.ref('Start_node')),
    EndNode: refTo('TopologyNode', segment.ref('End_node')),
    LengthInformation: [
      length(segment.child('Virtual_length'), 'Designed'),
      length(physicalLengthOf(c, segment), 'Adapted'),
    ],
    CrossSectionAreaInformation: segment.children('Cross_section_area_information').map((information) => {
      // KBL has one field for how an area was found and what it is for.
      const how = information.text('Value_determination');
      const kind = {
        ValueDetermination: how === 'measured' ? 'Measured' : how === 'reserved' ? 'Estimated' : 'Calculated',
        CrossSectionAreaType: how === 'reserved' ? 'Reserved' : 'Real',
      };
      return draft(
        'SegmentCrossSectionArea',
        { Area: measure(information.child('Area')), ...kind },
        c.carry('SegmentCrossSectionArea', information),
      );
    }),
    CustomProperty: propertiesOf(segment),
  };
  return draft('TopologySegment', values, c.carry('TopologySegment', segment));
}

export const segmentIds = (segments: readonly Kbl[]): string[] =>
  segments.map((segment) => idOf('TopologySegment', segment));

export function topologySpecification(c: Conversion): Draft<V.Specification> {
  const TopologyNode = c.root.children('Node').map((node) => nodeOf(c, node));
  const TopologySegment = c.root.children('Segment').map((segment) => segmentOf(c, segment));
  return draft('TopologySpecification', { Identification: 'TOPOLOGY', TopologyNode, TopologySegment });
}
