import type { Methods } from '../../machine/methods';
import { exactOf, listOf, type NumberValue } from '../../machine/values';
import { int } from '../numbers';

export const NUMBER_METHODS: Methods<NumberValue> = {
  is_integer: ({ value }) => Number.isInteger(value),
  bit_length: ({ value }) => (value === 0 ? 0 : Math.abs(value).toString(2).length),
  to_bytes(number, call) {
    const length = call.number([0, 'length'], 1);
    call.machine.allocate(length);
    const order = call.value([1, 'byteorder']);
    const bytes = Array.from({ length }, (_, at) =>
      at === 0
        ? { ...number, value: number.value & 0xff }
        : int(Number((exactOf(number) >> BigInt(8 * at)) & 0xffn), number.taint),
    );
    return listOf(
      order.kind === 'text' && order.chars === 'little' ? bytes : bytes.reverse(),
      'bytes',
    );
  },
};
