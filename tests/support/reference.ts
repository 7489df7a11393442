// Reads a saved file with libxml2 and none of the product's code, to judge what an edit wrote.
import { parseXml } from './libxml2';

const REFERENCES =
  /^(StartNode|EndNode|Segment|MandatorySegment|Referenced(Node|Segment|WireEnd|WireElement|Part)|Reference(Node|Segment|Anchor)|RoutedElement|Placed(Element|PlacementPoints)|MountedTerminal|ContactedWireReception|CartesianPoint(3D)?|ControlPoint|ConstrainedElements|InBillOfMaterial|SubComponent|AssignedSegment|DimensionAnchor|UnitComponent|Part|PlacementPoint|MeasurementPoint|IsOnTopOf|ReferenceElement|EquippedCavityRef|Referenced(Cavity|Slot)|ReachableCavities|AccessoryPart|DescribedPart|BaseUnit|WireReception|\w+Specification)$/;

function toTree(node, parent, all) {
  const item = {
    tag: node.name(),
    id: node.attr('id')?.value(),
    type: node.attr('type')?.value().split(':').at(-1),
    parent,
  };
  all.push(item);
  item.children = node
    .childNodes()
    .filter((child) => child.type() === 'element')
    .map((child) => toTree(child, item, all));
  item.value = item.children.length ? '' : node.text().trim();
  item.kids = (tag) => item.children.filter((child) => child.tag === tag);
  item.kid = (tag) => item.kids(tag)[0];
  item.text = (tag) => item.kid(tag)?.value;
  item.name = item.text('Identification');
  return item;
}

export function readWithLibxml(bytes) {
  const elements = [];
  toTree(parseXml(bytes).root(), undefined, elements);
  const ids = new Map(elements.filter((each) => each.id).map((each) => [each.id, each]));
  const all = (kind) => elements.filter((each) => each.id && (each.type ?? each.tag) === kind);
  const named = (kind, name) => all(kind).find((each) => each.name === name);
  const refs = (item, tag) =>
    (item?.text(tag) || '')
      .split(/\s+/)
      .filter(Boolean)
      .map((id) => ids.get(id));
  const ref = (item, tag) => refs(item, tag)[0];
  const amount = (item) => Number(item?.text('ValueComponent'));
  const lengthOf = (segment) => amount(segment.kid('LengthInformation')?.kid('Length'));
  const pathOf = (owner) =>
    refs(owner.kid('Path'), 'Segment')
      .map((each) => each.name)
      .join(' ');
  const placeOf = (at) =>
    at.type === 'NodeLocation'
      ? ref(at, 'ReferencedNode').name
      : [
          ref(at, 'ReferencedSegment').name,
          amount(at.kid('Offset')),
          ...(at.text('Anchor') === 'FromEndNode' ? ['end'] : []),
        ];
  const routingsOf = (wire) =>
    all('Routing').filter((routing) => ref(routing, 'RoutedElement') === named('WireElementReference', wire));

  return {
    ids,
    all,
    named,
    ref,
    refs,
    amount,
    lengthOf,
    pathOf,
    placeOf,
    routingsOf,
    /** { name: [start, end, length] } */
    segments: () =>
      Object.fromEntries(
        all('TopologySegment').map((each) => [
          each.name,
          [ref(each, 'StartNode').name, ref(each, 'EndNode').name, lengthOf(each)],
        ]),
      ),
    nodes: () =>
      all('TopologyNode')
        .map((each) => each.name)
        .sort(),
    routes: (wire) => routingsOf(wire).map(pathOf),
    wireLength: (wire, type = 'DMU') => {
      const length = named('WireElementReference', wire)
        .kids('WireLength')
        .find((each) => each.text('LengthType') === type);
      return length && amount(length.kid('LengthValue'));
    },
    /** What holds each end of a wire, first end first. */
    holders: (wire) =>
      named('WireElementReference', wire)
        .kids('WireEnd')
        .sort((a, b) => a.text('PositionOnWire') - b.text('PositionOnWire'))
        .map((end) => {
          const point = all('WireMounting').find((each) => refs(each, 'ReferencedWireEnd').includes(end))?.parent;
          return (
            point &&
            (
              ref(point, 'MountedTerminal')?.parent ??
              ref(point.kid('CavityMounting'), 'EquippedCavityRef').parent.parent.parent
            ).name
          );
        }),
    /** Where a part is: one place for each location, a protection's start before its end. */
    placesOf: (name) =>
      [...all('OnPointPlacement'), ...all('OnWayPlacement')]
        .filter((each) => refs(each, 'PlacedElement').some((role) => role.parent.name === name))
        .flatMap((each) => ['Location', 'StartLocation', 'EndLocation'].flatMap(each.kids))
        .map(placeOf),
    drawnAt: (node) => {
      const drawn = all('GeometryNode').find((each) => ref(each, 'ReferenceNode').name === node);
      return ['X', 'Y'].map((axis) => Number(ref(drawn, 'CartesianPoint').text(axis)));
    },
    at: (id) => placeOf(ids.get(id)),
    /** Repeated ids and references that lead nowhere. */
    faults: () => [
      ...elements.filter((each) => each.id && ids.get(each.id) !== each).map((each) => `twice: ${each.id}`),
      ...elements
        .filter((each) => !each.id && REFERENCES.test(each.tag))
        .flatMap((each) =>
          each.value
            .split(/\s+/)
            .filter((id) => !ids.has(id))
            .map((id) => `dangling: ${each.tag} ${id}`),
        ),
    ],
  };
}
