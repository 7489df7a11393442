// Devices that share a name, and differ only in their assignment or location, as =A1+L1-X1 and =A1+L2-X1 do.
import { groupBy, unique } from '../lists';
import { listed } from '../wording';
import type { KnownNames, Remarks } from './types';

export interface Device {
  name: string;
  assignment: string;
  location: string;
}

const signed = (sign: string, text: string): string => (!text || text.startsWith(sign) ? text : sign + text);

/** The reference designation of IEC 81346. */
const designationOf = ({ name, assignment, location }: Device): string =>
  assignment || location ? signed('=', assignment) + signed('+', location) + signed('-', name) : name;

/** Gives the function that names a device: in full if another one shares its name, or if the harness has it so. */
export function deviceNamer(
  devices: readonly Device[],
  known: KnownNames,
  remarks: Remarks,
): (device: Device) => string {
  const located = devices.filter(({ name, assignment, location }) => name && (assignment || location));
  const shared = new Set(
    [...groupBy(located, ({ name }) => name).values()].flatMap((namesakes) => {
      const designations = unique(namesakes.map(designationOf));
      return designations.length > 1 ? designations : [];
    }),
  );
  if (shared.size > 0)
    remarks.notices.push(
      `Devices that share a name are named with their assignment and location: ${listed([...shared], 10)}.`,
    );
  return (device) => {
    const designation = designationOf(device);
    return shared.has(designation) || known.parts.has(designation) ? designation : device.name;
  };
}
