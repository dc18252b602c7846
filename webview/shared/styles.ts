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
    height: 16px;
    margin: 0;
    background: linear-gradient(var(--track), var(--track)) center / 100% 4px no-repeat;
    cursor: pointer;
    appearance: none;
    --track: var(
      --vscode-contrastBorder,
      color-mix(in srgb, var(--vscode-foreground) 30%, transparent)
    );
  }

  input[type='range']::-webkit-slider-thumb {
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: var(--vscode-focusBorder);
    appearance: none;
  }
`;
