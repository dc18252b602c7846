import { css } from 'lit';

export const pageStyles = css`
  main {
    max-width: 980px;
    margin: 0 auto;
    padding: 10px 12px 16px;
  }

  .glyphs {
    --item-width: 62px;
    min-height: 54px;
    max-height: 118px;
    overflow-y: auto;
  }

  .bench {
    display: flex;
    flex-wrap: wrap;
    gap: 12px;
  }

  glyph-tools {
    flex: 1 1 200px;
    max-width: 370px;
  }

  .true-size {
    display: flex;
    flex: 1 1 300px;
    flex-wrap: wrap;
    align-items: start;
    gap: 8px 12px;
    min-width: 0;
  }

  .true-size lcd-module {
    max-width: 100%;
  }

  .true-size lcd-picker {
    flex: 1 1 100px;
    max-width: 180px;
  }

  [role='alert'] {
    position: sticky;
    bottom: 8px;
    z-index: 1;
    margin: 0;
    padding: 6px 8px;
    border: 1px solid var(--vscode-inputValidation-warningBorder);
    border-radius: 3px;
    background: var(--vscode-inputValidation-warningBackground);
    overflow-wrap: anywhere;
  }
`;
