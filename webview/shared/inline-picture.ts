import { html, svg, type TemplateResult } from 'lit';
import type { Picture } from '../../src/picture/picture';
import { pathOf } from '../../src/picture/svg';

/** A small picture as inline SVG. It is decoration: its owner carries the label. */
export function inlinePicture({ width, height, shapes }: Picture): TemplateResult {
  return html`<svg width=${width} height=${height} aria-hidden="true">
    ${shapes.map((shape) =>
      shape.kind === 'box'
        ? svg`<rect x=${shape.x} y=${shape.y} width=${shape.width} height=${shape.height} rx=${shape.radius} fill=${shape.fill} />`
        : svg`<path d=${pathOf(shape)} fill=${shape.fill} fill-opacity=${shape.opacity} />`,
    )}
  </svg>`;
}
