import { indexOfAddress } from '../controller/memory';
import { locate } from '../modules/glass';
import type { Action } from '../origin';
import type { Check } from './check';

export const rowOverflow: Check = ({ setup, controller, report }) => {
  const { glass } = setup.module;
  let text: Action | undefined;
  let firstRow: number | undefined;
  return {
    instruction({ origin }) {
      // One raw I²C write may hold several texts, each placed by an instruction.
      if (origin.action === text && text.intent === 'raw') text = undefined;
    },
    write(access) {
      const { address, twoLines, target, origin } = access;
      if (target !== 'ddram') return;
      const place = locate(glass, controller, indexOfAddress(address, twoLines), access);
      if (origin.action !== text) {
        text = origin.action;
        firstRow = place?.row;
      } else if (place?.visible && firstRow !== undefined && place.row !== firstRow) {
        const from = firstRow;
        report(
          'row-overflow',
          origin,
          () =>
            `This text runs off row ${from} and goes on in row ${place.row}. ` +
            `A row has ${glass.columns} cells: shorten the text, or place each row's part itself.`,
        );
      }
    },
  };
};
