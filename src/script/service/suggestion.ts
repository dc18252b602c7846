import type { TextEdit } from '../../core/source';
import type { Doc } from './doc';

export interface Suggestion {
  readonly label: string;
  readonly kind: 'keyword' | 'snippet' | 'value' | 'module' | 'option' | 'glyph' | 'character';
  /** A few words, shown beside the label. */
  readonly detail?: string | undefined;
  readonly doc?: Doc;
  /** What to insert instead of the label, as plain text or in snippet syntax. */
  readonly insert?: string;
  readonly snippet?: string | undefined;
  /** What typing is matched against, instead of the label. */
  readonly filter?: string;
  /** More must follow, so the editor should ask again. */
  readonly continues?: boolean | undefined;
  /** Made together with the insertion, elsewhere in the text. */
  readonly alsoEdit?: TextEdit;
}
