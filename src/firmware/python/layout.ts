import type { Layout } from '../syntax/pieces';

/** What can hide a line's start, and a line's start. */
const LEXEMES =
  /"""[^]*?(?:"""|$(?![^]))|'''[^]*?(?:'''|$(?![^]))|"(?:\\[^]|[^"\\\r\n])*"?|'(?:\\[^]|[^'\\\r\n])*'?|#.*|\\\r?\n.|[()[\]{}]|^[\w@]+/gm;
const CONTINUES = /^(?:else|elif|except|finally)$/;
/** These cannot stand inside brackets, so any that are open were left so by mistake. */
const ALWAYS_BEGINS = /^(?:def|class|import|while|try|with)$/;
const HEAD = /^(?:if|elif|else|for|while|def|class|try|except|finally|with|async)\b/;

export const PYTHON_LAYOUT: Layout = {
  cuts(text) {
    const cuts: number[] = [];
    let [depth, isDecorated] = [0, false];
    for (const { 0: lexeme, index } of text.matchAll(LEXEMES)) {
      if (/^[([{]/.test(lexeme)) depth++;
      else if (/^[)\]}]/.test(lexeme)) depth = Math.max(0, depth - 1);
      else if (/^[\w@]/.test(lexeme) && (depth === 0 || ALWAYS_BEGINS.test(lexeme))) {
        if (!isDecorated && !CONTINUES.test(lexeme)) cuts.push(index);
        [depth, isDecorated] = [0, lexeme.startsWith('@')];
      }
    }
    return cuts;
  },

  /** A block whose head is dropped does not run. */
  blank(line) {
    const code = line.trimStart();
    const filler = HEAD.test(code) && code.length >= 'if 0:'.length ? 'if 0:' : '0';
    return line.slice(0, line.length - code.length) + filler.padEnd(code.length);
  },
};
