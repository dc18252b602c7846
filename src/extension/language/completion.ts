import * as vscode from 'vscode';
import type { Look } from '../../core/modules/looks';
import { complete } from '../../script/service/completion';
import type { Doc } from '../../script/service/doc';
import { signatureHelp } from '../../script/service/signature';
import type { Suggestion } from '../../script/service/suggestion';
import { LANGUAGE_ID, rangeOf, textEditOf } from '../documents';
import type { LiveRuns } from '../live-runs';
import { markdownOf } from './markdown';

const { CompletionItemKind } = vscode;

const KINDS: Readonly<Record<Suggestion['kind'], vscode.CompletionItemKind>> = {
  keyword: CompletionItemKind.Keyword,
  snippet: CompletionItemKind.Snippet,
  value: CompletionItemKind.EnumMember,
  module: CompletionItemKind.Module,
  option: CompletionItemKind.Property,
  glyph: CompletionItemKind.Constant,
  character: CompletionItemKind.Text,
};

/** Its picture is drawn only when the item is looked at. */
interface Item extends vscode.CompletionItem {
  readonly help: { readonly doc: Doc; readonly look: Look } | undefined;
}

export function registerCompletion(runs: LiveRuns): vscode.Disposable {
  const completion: vscode.CompletionItemProvider<Item> = {
    async provideCompletionItems(document, position, _token, { triggerKind }) {
      // The previous run knows the module and the glyphs well enough, and is there at once.
      const run = runs.get(document)?.latest ?? (await runs.current(document));
      if (!run) return [];
      const { span, items } = complete(
        run,
        document.getText(),
        document.offsetAt(position),
        triggerKind === vscode.CompletionTriggerKind.Invoke,
      );
      const range = rangeOf(document, span);
      const list = items.map(
        ({ label, kind, detail, doc, insert, snippet, filter, continues, alsoEdit }, index) =>
          Object.assign(new vscode.CompletionItem({ label, description: detail }, KINDS[kind]), {
            range,
            insertText:
              snippet === undefined ? (insert ?? label) : new vscode.SnippetString(snippet),
            filterText: filter,
            sortText: String(index).padStart(4, '0'),
            additionalTextEdits: alsoEdit && [textEditOf(document, alsoEdit)],
            command: continues
              ? { command: 'editor.action.triggerSuggest', title: 'Suggest' }
              : undefined,
            help: doc && { doc, look: run.setup.look },
          }),
      );
      // Incomplete, so that it is asked again at each key and can withdraw its examples.
      return new vscode.CompletionList(list, true);
    },
    resolveCompletionItem: (item) =>
      Object.assign(item, {
        documentation: item.help && markdownOf(item.help.doc, item.help.look),
      }),
  };
  const signature: vscode.SignatureHelpProvider = {
    provideSignatureHelp(document, position) {
      const help = signatureHelp(document.getText(), document.offsetAt(position));
      if (!help) return undefined;
      const signatures = help.signatures.map(({ label, parameters }) =>
        Object.assign(new vscode.SignatureInformation(label, help.summary), {
          parameters: parameters.map(
            ([start, end]) => new vscode.ParameterInformation([start, end]),
          ),
        }),
      );
      const { activeSignature, activeParameter } = help;
      return Object.assign(new vscode.SignatureHelp(), {
        signatures,
        activeSignature,
        activeParameter,
      });
    },
  };
  return vscode.Disposable.from(
    vscode.languages.registerCompletionItemProvider(LANGUAGE_ID, completion, ' ', '=', '{', '\\'),
    vscode.languages.registerSignatureHelpProvider(LANGUAGE_ID, signature, ' ', ','),
  );
}
