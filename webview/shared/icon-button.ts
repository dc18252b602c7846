import '@vscode-elements/elements/dist/vscode-icon/index.js';
import { css, html, nothing, type TemplateResult } from 'lit';

export interface IconButton {
  /** A codicon's name. */
  readonly icon: string;
  readonly label: string;
  /** Makes it a toggle. */
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

/** The library's toolbar button can be neither disabled nor told whether it is pressed. */
export function iconButton({
  icon,
  label,
  pressed,
  disabled,
  onClick,
}: IconButton): TemplateResult {
  return html`
    <button
      class="icon"
      title=${label}
      aria-label=${label}
      aria-pressed=${pressed ?? nothing}
      ?disabled=${disabled}
      @click=${onClick}
    >
      <vscode-icon name=${icon}></vscode-icon>
    </button>
  `;
}

export const iconButtonStyles = css`
  button.icon {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 26px;
    height: 26px;
    padding: 0;
    border: 1px solid transparent;
    border-radius: 5px;
    background: none;
    cursor: pointer;
  }

  button.icon:hover:enabled {
    border-color: var(--vscode-toolbar-hoverOutline, transparent);
    background: var(--vscode-toolbar-hoverBackground);
  }

  button.icon[aria-pressed='true']:enabled {
    border-color: var(--vscode-inputOption-activeBorder);
    background: var(--vscode-inputOption-activeBackground);
  }

  button.icon:disabled {
    opacity: 0.4;
    cursor: default;
  }
`;
