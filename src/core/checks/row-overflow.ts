import type { Action, Origin } from '../origin';
import type { Check } from './check';

export const rowOverflow: Check = ({ setup, report }) => {
  let text: Action | undefined;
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
      if (origin.action === text && text.intent === 'raw') text = undefined;
    },
    write({ target, origin, place }) {
      if (target !== 'ddram') return;
      if (origin.action !== text) {
        text = origin.action;
        firstRow = place?.row;
      } else if (place?.visible && firstRow !== undefined && place.row !== firstRow) {
        warn(origin, firstRow, place.row);
      }
    },
  };
};
