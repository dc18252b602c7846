import type { Layout } from '../syntax/pieces';

/** What can hide a line's start, brackets, and a word that starts a line. */
const LEXEMES =
  /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|`(?:\\[^]|[^`\\])*`|"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?|[()[\]{};]|^\w+/gm;
const DECLARES = /^(?:const|let|var|function|class|import|export|async)$/;
const CONTINUES = /^(?:else|catch|finally|while|from|as)$/;
const STRINGS = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|`[^`]*`|\/\/.*/g;

export const TYPESCRIPT_LAYOUT: Layout = {
  cuts(text) {
    const cuts: number[] = [];
    let [depth, before] = [0, ';'];
    for (const { 0: lexeme, index } of text.matchAll(LEXEMES)) {
      if (/^[([{]/.test(lexeme)) depth++;
      else if (/^[)\]}]/.test(lexeme)) depth = Math.max(0, depth - 1);
      else if (depth === 0 && /^\w/.test(lexeme)) {
        const follows = /^[;}]$/.test(before)
          ? !CONTINUES.test(lexeme)
          : DECLARES.test(lexeme) && !/^(?:export|async)$/.test(before);
        if (follows) cuts.push(index);
      }
      if (!lexeme.startsWith('/')) before = lexeme;
    }
    return cuts;
  },

  /** Braces that pair with other lines stay, and a block whose head is dropped does not run. */
  blank(line) {
    let brackets = line.replace(STRINGS, '').replace(/[^(){}]/g, '');
    for (let shorter; (shorter = brackets.replace(/\(\)|\{\}/g, '')) !== brackets;)
      brackets = shorter;
    const closing = /^\}[)}]*/.exec(brackets)?.[0] ?? '';
    const kept = closing + (brackets.endsWith('{') ? 'if(0){' : ';');
    return (kept.length <= line.length ? kept : closing).padEnd(line.length);
  },
};
