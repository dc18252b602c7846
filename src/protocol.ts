/** The messages between the extension host and its webviews. */

import type { BusKind, Signal } from './capture/signals';
import type { Waveform } from './capture/waveform';
import type { Frame } from './core/frame';
import type { SupplyVolts } from './core/modules/bus-timing';
import type { Optics } from './core/modules/optics';
import type { Sheet } from './core/modules/sheet/section';
import type { Span } from './core/source';
import type { Nanoseconds } from './core/time';
import type { ClipRange, Moment } from './core/timeline/moment';
import type { Input, Note } from './firmware/run';
import type { Tiling } from './glyphs/bitmap';
import type { GlyphChange } from './glyphs/edit/plan';
import type { ExportedGlyph, Format } from './glyphs/export/export';
import type { Face } from './picture/face';
import type { ImageFormat } from './picture/formats';

export const PICKER_FIELDS = ['module', 'rom', 'look'] as const;
export type PickerField = (typeof PICKER_FIELDS)[number];

export interface Picker {
  readonly field: PickerField;
  readonly label: string;
  readonly value: string;
  readonly options: readonly { readonly value: string; readonly description: string }[];
}

/** What a preview shows when nobody is moving through its timeline. */
export const FOLLOWS = ['end', 'caret'] as const;
export type Follow = (typeof FOLLOWS)[number];

export type Picks = Readonly<Partial<Record<PickerField, string | undefined>>>;

export const LONGEST_INPUT = 200;

/** What the user has set in a preview, in place of what the source says or cannot know. */
export interface Choices {
  readonly picks?: Picks | undefined;
  readonly inputs?: readonly (readonly [name: string, value: string])[] | undefined;
}

export type SavedChoices = readonly (readonly [key: string, choices: Choices])[];

/** What a preview keeps across a reload. Released versions have stored it: only add to it. */
export interface PreviewState {
  /** Empty for the preview of the string at the caret. */
  readonly uri: string;
  readonly locked: boolean;
  readonly follow?: Follow | undefined;
  readonly firmwareFollow?: Follow | undefined;
  readonly choices?: SavedChoices | undefined;
}

/** A span of the run, with a name for its place. */
export interface SourceLink extends Span {
  readonly label: string;
  /** For screen readers, where the label is not the name of a place. */
  readonly description?: string;
}

export interface PreviewNote {
  readonly kind: Note['kind'] | 'info' | 'warning';
  readonly message: string;
  readonly link?: SourceLink | undefined;
}

export interface InputRow extends Omit<Input, 'source' | 'given'> {
  /** Empty if it has its usual value. */
  readonly given: string;
  readonly link: SourceLink;
}

/** Which channel of a capture carries each signal of its bus. */
export interface ChannelMap {
  readonly bus: BusKind;
  readonly channels: readonly { readonly index: number; readonly name: string }[];
  readonly signals: readonly {
    readonly signal: Signal;
    readonly isNeeded: boolean;
    readonly channel: number | null;
  }[];
  /** The user has overruled the names. */
  readonly isChosen: boolean;
}

export type CaptureChoice =
  | { readonly type: 'wire'; readonly signal: Signal; readonly channel: number | null }
  /** With null, the bus and its channels are matched by name again. */
  | { readonly type: 'bus'; readonly bus: BusKind | null }
  | { readonly type: 'volts'; readonly volts: SupplyVolts }
  | { readonly type: 'reload' };

/** Why there is nothing to show, and what can be done about it. */
export interface Unavailable {
  readonly reason: string;
  readonly channels?: ChannelMap;
  readonly canRetry?: boolean;
}

/** What holds for a whole run. */
export interface PreviewContent {
  readonly kind: 'script' | 'firmware' | 'string' | 'capture';
  readonly face: Face;
  readonly optics: Optics;
  readonly sheet: Sheet;
  readonly pickers: readonly Picker[];
  /** The pickers override what the source says. */
  readonly picked: boolean;
  readonly rom: string;
  readonly transferCount: number;
  readonly duration: Nanoseconds;
  /** Short facts about the run: controller and bus. */
  readonly facts: readonly string[];
  readonly errors: number;
  readonly warnings: number;
  readonly notes: readonly PreviewNote[];
  readonly inputs: readonly InputRow[];
  readonly channels?: ChannelMap;
  /** Set where bus timing is checked. */
  readonly volts?: SupplyVolts | undefined;
}

export interface Shown {
  readonly moment: Moment;
  readonly because: Follow | 'sought';
  readonly caretLine: number | undefined;
  readonly waveform?: Waveform | undefined;
}

export const TRANSFERS_IN_A_PAGE = 64;

export interface TransferRow {
  readonly time: Nanoseconds;
  readonly rs: string;
  readonly rw: string;
  readonly byte: string;
  readonly meaning: string;
  readonly dropped: boolean;
}

export type ToPreview =
  | { readonly type: 'state'; readonly state: PreviewState }
  | { readonly type: 'content'; readonly content: PreviewContent; readonly shown: Shown }
  | { readonly type: 'shown'; readonly shown: Shown }
  | { readonly type: 'clip'; readonly id: number; readonly moments: readonly Moment[] }
  | { readonly type: 'transfers'; readonly page: number; readonly rows: readonly TransferRow[] }
  /** Answers `play`, once the run to play has been sent. */
  | { readonly type: 'play' }
  | ({ readonly type: 'unavailable' } & Unavailable);

export type FromPreview =
  | CaptureChoice
  | { readonly type: 'ready' | 'showProblems' | 'toggleLock' | 'play' }
  | { readonly type: 'pick'; readonly field: PickerField; readonly value: string }
  | { readonly type: 'input'; readonly name: string; readonly value: string }
  | { readonly type: 'reset'; readonly what: keyof Choices }
  | ({ readonly type: 'reveal' } & Span)
  /** Leaves the timeline, for what is given or else what was followed before. */
  | { readonly type: 'follow'; readonly follow?: Follow | undefined }
  | { readonly type: 'seek'; readonly transfers: number }
  | { readonly type: 'seekTime'; readonly time: Nanoseconds }
  | { readonly type: 'step'; readonly unit: 'statement' | 'transfer'; readonly direction: 1 | -1 }
  | { readonly type: 'clip'; readonly id: number; readonly range: ClipRange }
  | { readonly type: 'transfers'; readonly page: number }
  | { readonly type: 'revealCell'; readonly column: number; readonly row: number }
  | { readonly type: 'insert'; readonly code: number }
  | { readonly type: 'save'; readonly format: ImageFormat };

export interface DesignerGlyph extends ExportedGlyph {
  readonly key: string;
  readonly readOnly: string | undefined;
  readonly canRename: boolean;
}

export interface DesignerFile {
  readonly glyphs: readonly DesignerGlyph[];
  /** The export that suits the file's own language and library. */
  readonly format: Format;
  readonly loader: string | undefined;
  /** Changes whenever the file's own module does. */
  readonly ownModule: string;
}

/** A module showing sample text around the glyph slots. */
export interface Sample {
  readonly frame: Frame;
  readonly face: Face;
  readonly module: string;
  readonly modules: readonly string[];
  readonly rom: string;
}

export interface ExportRequest {
  readonly destination: 'clipboard' | 'caret' | 'file';
  readonly format: Format;
  readonly text: string;
}

export type ToDesigner =
  | { readonly type: 'file'; readonly file: DesignerFile }
  | { readonly type: 'select'; readonly key: string }
  | { readonly type: 'sample'; readonly sample: Sample }
  /** Answers each `change`, after the `file` that shows it. `keys` were created or renamed. */
  | { readonly type: 'settled'; readonly keys: readonly string[]; readonly refusal?: string };

export type FromDesigner =
  | { readonly type: 'ready' }
  | { readonly type: 'change'; readonly change: GlyphChange }
  /** `keep` makes an array count as a glyph again after a reload. */
  | { readonly type: 'reveal' | 'keep'; readonly key: string }
  /** An empty `module` is the file's own. */
  | { readonly type: 'sample'; readonly module: string; readonly tiling: Tiling }
  | ({ readonly type: 'export' } & ExportRequest);
