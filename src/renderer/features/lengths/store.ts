import type { Wire } from '../../../core/harness/wires/wires';
import { useDocument } from '../../document/document';

/** Writes the DMU and Production lengths of these wires, which lie in one file, or else of all. */
export function writeLengths(wires?: readonly Wire[]): boolean {
  const document = useDocument();
  return document.run({
    op: 'writeLengths',
    wires: wires?.map(({ id }) => id),
    member: wires?.[0] && document.memberOf(wires[0]),
  });
}
