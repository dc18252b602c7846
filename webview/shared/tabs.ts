import '@vscode-elements/elements/dist/vscode-tab-header/index.js';
import '@vscode-elements/elements/dist/vscode-tab-panel/index.js';
import '@vscode-elements/elements/dist/vscode-tabs/index.js';
import { css, html, nothing, type TemplateResult } from 'lit';

/** Titled panels, of which only the selected one is rendered. */
export function tabs(
  panels: Readonly<Record<string, () => TemplateResult>>,
  selected: string,
  onSelect: (title: string) => void,
): TemplateResult {
  const titles = Object.keys(panels);
  const select = ({ detail }: CustomEvent<{ selectedIndex: number }>): void => {
    onSelect(titles[detail.selectedIndex] ?? selected);
  };
  return html`<vscode-tabs
    panel
    .selectedIndex=${Math.max(0, titles.indexOf(selected))}
    @vsc-tabs-select=${select}
  >
    ${Object.entries(panels).map(
      ([title, panel]) => html`
        <vscode-tab-header slot="header">${title}</vscode-tab-header>
        <vscode-tab-panel>${title === selected ? panel() : nothing}</vscode-tab-panel>
      `,
    )}
  </vscode-tabs>`;
}

export const tabsStyles = css`
  vscode-tabs {
    --vscode-panel-background: transparent;
    margin: 0 -12px;
  }

  vscode-tab-panel {
    padding: 10px 12px 0;
    overflow: visible;
  }
`;
