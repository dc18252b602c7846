import type { Node } from 'web-tree-sitter';
import { partsOf } from './dialect';

/** What the libraries call it. */
const LIBRARY_NAMES = 'createChar(?:_P|Sync|Async)?|create_char|custom_char';
/** What home-made drivers call it, which means something only in a file that has an LCD. */
const LIKELY_NAMES =
  '\\w*(?:(?:create|custom|define|build|load|gen|make|store|upload)_?(?:char(?:acter)?s?|symbols?|glyphs?)|cg_?ram)(?:_\\w+)?';

export const LIBRARY_CALL = new RegExp(`\\b(?:${LIBRARY_NAMES})(?=\\s*\\()`);
const LIKELY_CALL = new RegExp(`\\b(?:${LIBRARY_NAMES}|${LIKELY_NAMES})(?=\\s*\\()`, 'gi');

/** The arguments of every create-character call in a file. */
export function createCallArguments(root: Node, text: string, hasLcd: boolean): Node[][] {
  const calls = text.matchAll(hasLcd ? LIKELY_CALL : new RegExp(LIBRARY_CALL, 'g'));
  return Array.from(calls, ({ 0: name, index }) => {
    const end = index + name.length;
    const callee = root.descendantForIndex(index, end);
    if (!callee?.type.endsWith('identifier')) return [];
    // The name may be the last part of `lcd.createChar`.
    const call = [callee.parent, callee.parent?.parent].find((node) =>
      node?.type.startsWith('call'),
    );
    const list = call?.childForFieldName('arguments');
    return list && list.startIndex >= end ? partsOf(list).map(withoutKeyword) : [];
  }).filter((list) => list.length > 0);
}

function withoutKeyword(argument: Node): Node {
  return (argument.type === 'keyword_argument' ? argument.lastNamedChild : null) ?? argument;
}

/** The names whose arrays the calls are given. `slots[i]` in first place is a slot, not a glyph. */
export function namesPassed(calls: readonly (readonly Node[])[]): Set<string> {
  const texts = calls.flatMap((list) =>
    list
      .map(({ text }) => text)
      .filter((text, index) => index > 0 || list.length === 1 || !text.includes('[')),
  );
  return new Set(
    texts.flatMap(
      (text) => text.replace(/\[[^\]"']*\]/g, '').match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [],
    ),
  );
}
