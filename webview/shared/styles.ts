import { css } from 'lit';

export const baseStyles = css`
  * {
    box-sizing: border-box;
  }

  :focus-visible {
    outline: 1px solid var(--vscode-focusBorder);
    outline-offset: 1px;
  }

  .for-screen-readers {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: pre;
  }
`;

/** A column of rows of controls. */
export const formStyles = css`
  .stack {
    display: flex;
    flex-direction: column;
    gap: 10px;
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px;
  }

  .row > lcd-picker {
    flex: 1 1 90px;
    max-width: 200px;
  }

  .hint {
    margin: 0;
    color: var(--vscode-descriptionForeground);
  }

  input[type='range'] {
    min-width: 0;
    margin: 0;
    accent-color: var(--vscode-progressBar-background);
  }
`;
