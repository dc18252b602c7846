/** Help as plain data. `text` may hold the user's words, so an editor must not read it as markup. */
export type Section =
  | { readonly kind: 'text' | 'code'; readonly text: string }
  | { readonly kind: 'dots'; readonly cells: readonly (readonly number[])[] };

export type Doc = readonly Section[];

export function text(words: string): Section {
  return { kind: 'text', text: words };
}

export function code(source: string): Section {
  return { kind: 'code', text: source };
}

export function dots(...cells: (readonly number[])[]): Section {
  return { kind: 'dots', cells };
}
