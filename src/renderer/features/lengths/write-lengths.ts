import type { Wire } from '../../../core/harness/wires/wires';
import { useDocument } from '../../document/document';

/** Writes the DMU and Production lengths of these wires, which must be in one file. */
export function writeLengths(wires: readonly Wire[], overwrite?: boolean): boolean {
  const document = useDocument();
  return document.run({
    op: 'writeLengths',
    wires: wires.map(({ id }) => id),
    overwrite,
    member: wires[0] && document.memberOf(wires[0]),
  });
}
