import { readWireList } from '../../../src/core/wire-list';

export const read = (text, corrections?, known?) => readWireList({ text }, corrections, known);

const endText = (end) => (end ? [end.part, end.slot, end.pin].filter(Boolean).join(':') : '?');

/** "W1 X1:1 SP1 1.5 RD" for each wire. */
export const brief = ({ wires }) =>
  wires.map(({ name, from, to, areaMm2, colour }) =>
    [name, endText(from), endText(to), areaMm2, colour].filter(Boolean).join(' '),
  );

export const causes = (rows) => rows.map(({ line, cause }) => `${line}: ${cause}`);
