import { html, nothing, type TemplateResult } from 'lit';
import { IMAGE_FORMATS, type ImageFormat } from '../../src/picture/formats';
import type { PreviewContent } from '../../src/protocol';
import { disclosure } from './links';

interface Footer {
  readonly kind: PreviewContent['kind'];
  readonly inspecting: boolean;
  readonly onToggle: () => void;
  readonly adjusting: boolean;
  /** Shown even with the controls closed, or a faded glass would be a riddle. */
  readonly adjusted: string | undefined;
  readonly onAdjust: () => void;
  readonly mapping: boolean;
  readonly onMap: () => void;
  readonly onSave: (format: ImageFormat) => void;
}

export function footer({
  kind,
  inspecting,
  onToggle,
  adjusting,
  adjusted,
  onAdjust,
  mapping,
  onMap,
  onSave,
}: Footer): TemplateResult {
  const save = (format: ImageFormat): TemplateResult => {
    const label = `Save ${format === 'gif' ? 'the run' : 'this screen'} as ${format.toUpperCase()}`;
    return html`<button
      class="link"
      title=${label}
      aria-label=${label}
      @click=${() => {
        onSave(format);
      }}
    >
      ${format.toUpperCase()}
    </button>`;
  };
  const formats = IMAGE_FORMATS.filter((format) => kind !== 'string' || format !== 'gif');
  return html`<footer>
    ${disclosure('Inspector', inspecting, onToggle)}
    ${disclosure(adjusted && !adjusting ? `Contrast: ${adjusted}` : 'Contrast', adjusting, onAdjust)}
    ${kind === 'capture' ? disclosure('Channels', mapping, onMap) : nothing}
    <span class="hint">Save as${formats.map(save)}</span>
  </footer>`;
}
