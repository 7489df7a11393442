import { BASIC } from './fixtures/fixture';

export const sides = (result, index = 0) =>
  result.splices[index].receptions.map(({ name, node, wires }) => [name, node, wires.join(' ')]);
export const withWires = (wires, more = {}) => ({ ...BASIC, ...more, wires: { ...BASIC.wires, ...wires } });
