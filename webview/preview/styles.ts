import { css } from 'lit';

export const pageStyles = css`
  main {
    padding: 12px;
  }

  /* The glass may take the whole width, but the controls need not follow it. */
  main > :not(pointable-module) {
    width: 100%;
    max-width: 720px;
    margin: 0 auto;
  }

  .pickers {
    justify-content: center;
  }

  .pickers > lcd-picker {
    flex: 3 1 70px;
    max-width: 220px;
  }

  .pickers > .module {
    flex: 4 1 70px;
  }

  .pickers > .rom,
  .pickers > .supply {
    flex: 1 1 64px;
  }

  .reason {
    color: var(--vscode-foreground);
    text-align: left;
    overflow-wrap: anywhere;
  }

  /* A capture has the window's whole width, and its waveform must stay in sight. */
  pointable-module.capture {
    align-self: center;
    width: min(100%, 540px);
  }

  pointable-module {
    margin: 4px -8px 0;
  }

  p {
    min-height: 18px;
    text-align: center;
  }

  footer {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 12px;
    padding-top: 8px;
    border-top: 1px solid var(--vscode-panel-border);
  }

  footer > .hint {
    margin-left: auto;
  }
`;

export const linkStyles = css`
  .link {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    margin-left: 10px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--vscode-textLink-foreground);
    font: inherit;
    vertical-align: bottom;
    cursor: pointer;
  }

  vscode-icon[name='error'] {
    color: var(--vscode-editorError-foreground);
  }

  vscode-icon[name='warning'] {
    color: var(--vscode-editorWarning-foreground);
  }

  .place {
    margin: 0;
    white-space: nowrap;
  }

  .disclosure {
    margin: 0;
    color: var(--vscode-foreground);
  }
`;
