/** What arrives from a webview, or from its stored state, is checked against the protocol here. */

import * as v from 'valibot';
import { BUS_KINDS, SIGNALS } from '../capture/signals';
import { type Format, FORMATS } from '../glyphs/export/export';
import { IMAGE_FORMATS } from '../picture/formats';
import {
  FOLLOWS,
  type FromDesigner,
  type FromPreview,
  LONGEST_INPUT,
  PICKER_FIELDS,
  type PreviewState,
} from '../protocol';

const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

const natural = between(0, Number.MAX_SAFE_INTEGER);
const rows = v.pipe(v.array(between(0, 31)), v.maxLength(11));
const height = v.picklist([8, 11]);
const glyph = v.object({ key: v.string(), rows });

const inputValue = v.pipe(v.string(), v.maxLength(LONGEST_INPUT));
const pickedId = v.optional(v.string());
export const PICKS = v.object({ module: pickedId, rom: pickedId, look: pickedId });
export const VOLTS = v.picklist([5, 3]);
const choices = v.object({
  picks: v.optional(PICKS),
  inputs: v.optional(v.array(v.tuple([v.string(), inputValue]))),
});

export const PREVIEW_STATE: v.GenericSchema<PreviewState> = v.object({
  uri: v.string(),
  locked: v.boolean(),
  follow: v.optional(v.picklist(FOLLOWS)),
  firmwareFollow: v.optional(v.picklist(FOLLOWS)),
  choices: v.optional(v.array(v.tuple([v.string(), choices]))),
});

export const FROM_PREVIEW: v.GenericSchema<FromPreview> = v.variant('type', [
  v.object({ type: v.picklist(['ready', 'showProblems', 'toggleLock', 'play']) }),
  v.object({ type: v.literal('pick'), field: v.picklist(PICKER_FIELDS), value: v.string() }),
  v.object({ type: v.literal('follow'), follow: v.optional(v.picklist(FOLLOWS)) }),
  v.object({ type: v.literal('input'), name: v.string(), value: inputValue }),
  v.object({ type: v.literal('reset'), what: v.picklist(['picks', 'inputs']) }),
  v.object({ type: v.literal('reveal'), start: natural, end: natural }),
  v.object({ type: v.literal('seek'), transfers: natural }),
  v.object({ type: v.literal('seekTime'), time: natural }),
  v.object({
    type: v.literal('step'),
    unit: v.picklist(['statement', 'transfer']),
    direction: v.picklist([1, -1]),
  }),
  v.object({
    type: v.literal('clip'),
    id: natural,
    range: v.object({
      from: natural,
      interval: natural,
      count: between(1, 60),
      inspecting: v.boolean(),
    }),
  }),
  v.object({ type: v.literal('transfers'), page: natural }),
  v.object({ type: v.literal('revealCell'), column: natural, row: natural }),
  v.object({ type: v.literal('insert'), code: between(0, 255) }),
  v.object({ type: v.literal('wire'), signal: v.picklist(SIGNALS), channel: v.nullable(natural) }),
  v.object({ type: v.literal('bus'), bus: v.nullable(v.picklist(BUS_KINDS)) }),
  v.object({ type: v.literal('volts'), volts: VOLTS }),
  v.object({ type: v.literal('reload') }),
  v.object({ type: v.literal('save'), format: v.picklist(IMAGE_FORMATS) }),
]);

export const FROM_DESIGNER: v.GenericSchema<FromDesigner> = v.variant('type', [
  v.object({ type: v.literal('ready') }),
  v.object({ type: v.picklist(['reveal', 'keep']), key: v.string() }),
  v.object({
    type: v.literal('change'),
    change: v.variant('kind', [
      v.object({
        kind: v.literal('paint'),
        cells: v.array(
          v.union([v.object({ to: rows, glyph }), v.object({ to: rows, name: v.string() })]),
        ),
      }),
      v.object({ kind: v.picklist(['duplicate', 'delete']), glyph }),
      v.object({ kind: v.literal('rename'), glyph, name: v.string() }),
      v.object({ kind: v.literal('setHeight'), glyph, height }),
    ]),
  }),
  v.object({
    type: v.literal('sample'),
    module: v.string(),
    tiling: v.object({ columns: between(1, 4), rows: between(1, 2), height: between(8, 11) }),
  }),
  v.object({
    type: v.literal('export'),
    destination: v.picklist(['clipboard', 'caret', 'file']),
    format: v.picklist(Object.keys(FORMATS) as Format[]),
    text: v.string(),
  }),
]);
