import type { Name, Script, Statement } from './syntax/tree';

/** Every place where a glyph is named, in source order: declarations, loads and strings. */
export function glyphMentions({ glyphs, statements }: Script): Name[] {
  const declared = Array.from(glyphs.values(), ({ name }) => name);
  return [...declared, ...statements.flatMap(mentionsIn)].sort((a, b) => a.start - b.start);
}

export function mentionsIn(statement: Statement): Name[] {
  if (statement.kind === 'repeat') return statement.body.flatMap(mentionsIn);
  if (statement.kind === 'load') return [statement.name];
  if (!('pieces' in statement)) return [];
  // A piece's span has the braces, and a name's does not.
  return statement.pieces.flatMap(({ kind, value, start, end }) =>
    kind === 'glyph' ? { value, start: start + 1, end: end - 1 } : [],
  );
}
