import { type Origin, originOf } from '../origin';
import type { Check } from './check';

export const notInitialised: Check = ({ setup, state, report }) => {
  let firstText: Origin | undefined;
  let wasOn = state.displayOn;
  return {
    instruction() {
      wasOn ||= state.displayOn;
    },
    write({ target, origin }) {
      if (target === 'ddram') firstText ??= origin;
      if (!state.functionSet) {
        report(
          'not-initialised',
          originOf(origin.action),
          'This is written before any Function Set, so the glass shows dark blocks and at most ' +
            'its first line. Initialise the display first.',
        );
      } else if (!state.twoLines && setup.module.glass.lines === 2) {
        report(
          'not-initialised',
          originOf(origin.action),
          'The controller is in 1-line mode but this glass is wired as two lines, so half of ' +
            'its cells stay blank. Select 2-line mode.',
        );
      }
    },
    finish() {
      if (!firstText || wasOn) return;
      report(
        'not-initialised',
        originOf(firstText.action),
        'The display is never turned on, so this text is never seen. Turn the display on.',
      );
    },
  };
};
