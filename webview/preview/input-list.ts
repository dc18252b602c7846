import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { type InputRow, LONGEST_INPUT } from '../../src/protocol';
import { emit, valueOf } from '../shared/emit';
import { baseStyles } from '../shared/styles';
import { disclosure, sourceLink } from './links';
import { linkStyles } from './styles';

/** This many show, or as many as matter, before the rest are tucked away. */
const FEW = 4;
const MOST_UNTUCKED = 8;

/** What the source cannot know, with a field for each value. Fires `intent`. */
@customElement('input-list')
export class InputList extends LitElement {
  static override styles = [
    baseStyles,
    linkStyles,
    css`
      header {
        display: flex;
        justify-content: space-between;
        padding: 8px 0 6px;
        border-top: 1px solid var(--vscode-panel-border);
      }

      h2 {
        margin: 0;
        font: inherit;
        font-weight: 600;
      }

      .rows {
        display: grid;
        grid-template-columns: minmax(0, max-content) minmax(70px, 140px) 1fr;
        align-items: center;
        gap: 4px 10px;
      }

      label {
        overflow: hidden;
        padding: 2px 0;
        font-family: var(--vscode-editor-font-family);
        font-size: 12px;
        text-overflow: ellipsis;
        white-space: nowrap;
      }

      label.reaches {
        text-decoration: underline dotted;
        text-underline-offset: 4px;
      }

      input {
        padding: 3px 6px;
        border: 1px solid var(--vscode-input-border, transparent);
        border-radius: 4px;
        background: var(--vscode-input-background);
        color: var(--vscode-input-foreground);
        font: inherit;
      }

      input:focus-visible {
        outline-offset: -1px;
      }

      input::placeholder {
        color: var(--vscode-input-placeholderForeground);
      }

      .link.place {
        justify-self: start;
      }

      .link.disclosure {
        margin-top: 6px;
      }
    `,
  ];

  @property({ attribute: false }) inputs: readonly InputRow[] = [];
  @state() private showsAll = false;
  /** The field being typed in, which the host's older answers must not overwrite. */
  @state() private draft: { readonly name: string; readonly value: string } | undefined;
  private rows: readonly InputRow[] = [];
  private untucked = 0;

  protected override willUpdate(): void {
    const { inputs, draft } = this;
    if (draft) {
      // A row that moved or went would take the focus with it.
      const known = new Set(this.rows.map(({ name }) => name));
      const fresh = (row: InputRow): InputRow =>
        inputs.find(({ name }) => name === row.name) ?? row;
      this.rows = [...this.rows.map(fresh), ...inputs.filter(({ name }) => !known.has(name))];
      return;
    }
    const rank = ({ reachesGlass, given }: InputRow): number => (reachesGlass ? 0 : given ? 1 : 2);
    this.rows = inputs.toSorted((a, b) => rank(a) - rank(b));
    const mattering = inputs.filter((input) => rank(input) < 2).length;
    this.untucked = Math.max(FEW, Math.min(MOST_UNTUCKED, mattering));
  }

  protected override render(): TemplateResult {
    const { rows, showsAll, untucked } = this;
    // The button for one more row would take as much room as the row.
    const tucked = rows.length > untucked + 1 ? rows.length - untucked : 0;
    const shown = showsAll ? rows : rows.slice(0, rows.length - tucked);
    const reset = (): void => {
      emit(this, 'intent', { type: 'reset', what: 'inputs' });
    };
    return html`<section aria-labelledby="title">
      <header>
        <h2 id="title">Inputs</h2>
        ${
          rows.some(({ given }) => given !== '')
            ? html`<button class="link" aria-label="Reset inputs" @click=${reset}>Reset</button>`
            : nothing
        }
      </header>
      <div class="rows" @focusout=${this.onLeave}>
        ${repeat(shown, ({ name }) => name, this.renderRow)}
      </div>
      ${tucked > 0 ? disclosure(`${tucked} more`, showsAll, () => (this.showsAll = !showsAll)) : nothing}
    </section>`;
  }

  private readonly renderRow = (row: InputRow, index: number): TemplateResult => {
    const { name, label, usual, given, reachesGlass, link } = row;
    const isAmbiguous = this.rows.some((other) => other !== row && other.label === label);
    const onInput = (event: Event): void => {
      this.draft = { name, value: valueOf(event) };
      emit(this, 'intent', { type: 'input', name, value: valueOf(event).trim() });
    };
    return html`<label
        for="input-${index}"
        class=${reachesGlass ? 'reaches' : nothing}
        title=${reachesGlass ? `${name} reaches the glass.` : name}
        >${isAmbiguous ? name : label}</label
      >
      <input
        id="input-${index}"
        spellcheck="false"
        autocomplete="off"
        maxlength=${LONGEST_INPUT}
        placeholder=${usual}
        aria-description=${reachesGlass ? 'Reaches the glass' : nothing}
        .value=${live(this.draft?.name === name ? this.draft.value : given)}
        @input=${onInput}
      />
      ${sourceLink(this, link)}`;
  };

  private readonly onLeave = (): void => {
    this.draft = undefined;
  };
}
