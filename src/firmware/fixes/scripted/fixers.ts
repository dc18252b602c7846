/** The fixes that write Python or JavaScript. */

import type { Span } from '../../../core/source';
import { MILLISECOND } from '../../../core/time';
import type { FirmwareRun } from '../../run';
import { type Fixer, type Fixers, fixWith } from '../fixer';
import { glyphFor, unusedSlot } from '../glyphs';
import { allowForOffset } from '../offset';
import { breakAtLineEnd, breakAtRowEnd, type RowBreak } from '../row-breaks';
import { matchesOf } from '../search';
import { lineBeside, textCallAt } from './calls';

const chooseCharmap: Fixer = ({ sources, setup: { rom } }, { detail }) => {
  if (detail?.kind !== 'character' || !detail.charmap) return [];
  const { id, chosenAt } = detail.charmap;
  const isBetter = /^A0[02]$/.test(rom.id) && id !== rom.id;
  if (!isBetter || rom.encodeAt(detail.character, 0).missing) return [];
  const made = sources.textOf(chosenAt);
  const [title, stated] = [`Pass charmap='${rom.id}'`, made.indexOf(id)];
  if (stated >= 0) {
    const start = chosenAt.start + stated;
    return fixWith(title, { start, end: start + id.length, text: rom.id });
  }
  const ending = /([^\s,])(?:\s*,)?\s*\)$/.exec(made);
  if (!ending || /charmap|\*\*|#.*\s*\)$/.test(made)) return [];
  const start = chosenAt.start + ending.index + 1;
  const text = `${ending[1] === '(' ? '' : ', '}charmap='${rom.id}'`;
  return fixWith(title, { start, end: start, text });
};

/** Loads it once the display is made. */
const drawAsGlyph: Fixer = (run, diagnostic) => {
  const [glyph, call] = [glyphFor(run, diagnostic), textCallAt(run, diagnostic.detail)];
  const ready = call && startOfDisplay(run, call.receiver);
  if (!glyph || !call?.load || !ready) return [];
  const loading = `${call.receiver}.${call.load}(${glyph.slot}, [${glyph.dots}])`;
  // johnny-five leaves the counter in CG RAM.
  const back = call.load === 'createChar' ? ` ${call.receiver}.home();` : '';
  const line = run.language === 'python' ? loading : `${loading};${back}`;
  return fixWith(glyph.title, lineBeside(run, ready, 'after', line), ...glyph.uses);
};

/** The statement after which this variable's display can be written to. */
function startOfDisplay(run: FirmwareRun, receiver: string): Span | undefined {
  const name = receiver.replace(/\W/g, '\\$&');
  const brackets = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
  const making = String.raw`(?:(?:const|let|var) )?(?<![\w.])${name} *= *(?:new )?[\w.]*lcd\w*${brackets}`;
  return matchesOf(run, new RegExp(String.raw`${making}|${name}\.beginSync\(\)`, 'gi')).at(-1);
}

const continueInRow: RowBreak = (run, { detail }, gap, row) => {
  const [call, literal] = [textCallAt(run, detail), detail?.literal];
  const title = `Go on in row ${row}`;
  if (call?.lineEnd) return fixWith(title, { ...gap, text: call.lineEnd });
  if (!call?.move || literal?.start !== call.argument.start || literal.end !== call.argument.end)
    return [];
  const mark = run.sources.textOf(literal).charAt(0);
  const moving = `${mark}).${call.move}(0, ${row})`;
  const isLast = gap.end === literal.end - 1;
  if (isLast)
    return fixWith(title, { start: gap.start, end: literal.end, text: moving.slice(0, -1) });
  return fixWith(title, { ...gap, text: `${moving}.${call.method}(${mark}` });
};

const returnToDdram: Fixer = (run, { detail }) => {
  const call = textCallAt(run, detail);
  if (!call?.move) return [];
  const moving = `${call.move}(0, 0)`;
  return fixWith(`Insert ${moving}`, { start: call.dot, end: call.dot, text: `.${moving}` });
};

/** MicroPython's strings have no `ljust`. */
const padValue: Fixer = (run, { detail }) => {
  const argument = textCallAt(run, detail)?.argument;
  if (detail?.kind !== 'padding' || !argument) return [];
  const value = run.sources.textOf(argument);
  if (/^(["'])[^"']*\1$/.test(value)) return [];
  const width = detail.length + detail.missing;
  const text =
    run.language === 'python'
      ? `"{:<${width}}".format(${value})`
      : `String(${value}).padEnd(${width})`;
  return fixWith(`Pad it to ${width} cells`, { ...argument, text });
};

const addWait: Fixer = (run, { detail }) => {
  if (detail?.kind !== 'wait' || !detail.call) return [];
  const milliseconds = Math.ceil(detail.missing / MILLISECOND);
  if (run.language !== 'python') {
    // JavaScript's only wait that needs no `async` function around it.
    const wait = `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${milliseconds});`;
    return fixWith(
      `Insert a wait of ${milliseconds} ms`,
      lineBeside(run, detail.call, 'before', wait),
    );
  }
  // Spelled as the file already sleeps, so that it needs no import.
  const { text } = run.sources.locate(detail.call).file;
  const sleep = /(?<![\w.])(?:u?time\.)?sleep(?:_ms)?(?=\()/.exec(text)?.[0];
  if (!sleep) return [];
  const wait = `${sleep}(${sleep.endsWith('_ms') ? milliseconds : milliseconds / 1000})`;
  return fixWith(`Insert ${wait}`, lineBeside(run, detail.call, 'before', wait));
};

/** Only a slot that is a plain number, together with the calls that show that number. */
const useFreeSlot: Fixer = (run, diagnostic) => {
  const { detail, start, end } = diagnostic;
  const slot = unusedSlot(run);
  if (detail?.kind !== 'slot' || slot === undefined) return [];
  if (run.sources.textOf(diagnostic) !== String(detail.slot)) return [];
  const shows = String.raw`(?<=\b(?:chr|write|getChar|fromCharCode)\()${detail.slot}(?=\))`;
  const spans = [{ start, end }, ...matchesOf(run, new RegExp(shows, 'g'))];
  return fixWith(`Use slot ${slot}`, ...spans.map((span) => ({ ...span, text: String(slot) })));
};

export const SCRIPTED_FIXERS: Fixers = {
  'not-in-rom': [chooseCharmap, drawAsGlyph],
  newline: [breakAtLineEnd(continueInRow)],
  'off-screen': [breakAtRowEnd(continueInRow)],
  'row-overflow': [breakAtRowEnd(continueInRow)],
  'text-in-cgram': [returnToDdram],
  'too-many-glyphs': [useFreeSlot],
  leftover: [padValue],
  'row-offset': [allowForOffset],
  busy: [addWait],
};
