import type { Language } from 'web-tree-sitter';
import type { FirmwareLanguage } from './languages';
import type { SourceParser } from './source-parser';

/** Reads a file from `dist/wasm`, in whatever way the host can. */
export type WasmReader = (fileName: string) => PromiseLike<Uint8Array>;

/** Loads tree-sitter, and each grammar, the first time that a file needs it. */
export class Parsers {
  private runtime: Promise<void> | undefined;
  private readonly grammars = new Map<FirmwareLanguage, Promise<Language>>();

  constructor(private readonly readWasm: WasmReader) {}

  /** The caller disposes of it. */
  async open(language: FirmwareLanguage): Promise<SourceParser> {
    return (await this.makerOf(language))();
  }

  async makerOf(language: FirmwareLanguage): Promise<() => SourceParser> {
    const { loadGrammar, SourceParser, startRuntime } = await import('./source-parser');
    await (this.runtime ??= startRuntime(this.readWasm('web-tree-sitter.wasm')));
    let grammar = this.grammars.get(language);
    if (!grammar) {
      grammar = loadGrammar(this.readWasm(`tree-sitter-${language}.wasm`));
      this.grammars.set(language, grammar);
    }
    const loaded = await grammar;
    return () => new SourceParser(loaded);
  }
}
