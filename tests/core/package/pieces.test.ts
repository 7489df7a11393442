import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rechunk } from '../../../src/core/bytes';

test('chunks that are cut anew hold the same bytes, in full pieces with buffers of their own', () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array({ maxLength: 12 })), fc.integer({ min: 1, max: 9 }), (chunks, size) => {
      const whole = Buffer.concat(chunks);
      const expected = Array.from({ length: Math.ceil(whole.length / size) }, (_, i) => [
        ...whole.subarray(i * size, (i + 1) * size),
      ]);
      expect([...rechunk(chunks, size)].map(({ buffer }) => [...new Uint8Array(buffer)])).toEqual(expected);
    }),
    { seed: 8 },
  );
});
