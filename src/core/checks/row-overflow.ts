import { SPACE } from '../controller/memory';
import type { Origin } from '../origin';
import type { Check } from './check';

export const rowOverflow: Check = ({ setup, report }) => {
  let text: object | undefined;
  let firstRow: number | undefined;
  const warn = (origin: Origin, from: number, to: number): void => {
    const message = (): string =>
      `This text runs off row ${from} and goes on in row ${to}. A row has ` +
      `${setup.module.glass.columns} cells: shorten the text, or place each row's part itself.`;
    report('row-overflow', origin, message);
  };
  return {
    instruction({ origin }) {
      // One raw I²C write may hold several texts, each placed by an instruction.
      if (origin.action === text && origin.action.intent === 'raw') text = undefined;
    },
    write({ target, origin, place, byte, replaced }) {
      if (target !== 'ddram') return;
      const whole = origin.action.whole ?? origin.action;
      if (whole !== text) {
        text = whole;
        firstRow = place?.row;
      } else if (place?.visible && firstRow !== undefined && place.row !== firstRow) {
        // Firmware often pads generously, which changes nothing where the cells are blank.
        if (!origin.action.whole || byte !== SPACE || replaced !== SPACE)
          warn(origin, firstRow, place.row);
      }
    },
  };
};
